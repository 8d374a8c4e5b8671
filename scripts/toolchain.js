import { spawnSync } from "node:child_process";

/**
 * The C compiler that the native backend will pick: CC if it is set, or else the first of cc, gcc and clang on PATH.
 *
 * @returns {string | undefined} its command and version
 */
export function describeCompiler() {
  const chosen = process.env.CC?.trim();
  // CC is a path, which may have spaces, or a command with arguments such as "ccache gcc".
  for (const [command, ...words] of chosen ? [[chosen], chosen.split(/\s+/)] : [["cc"], ["gcc"], ["clang"]]) {
    const { status, stdout } = spawnSync(command, [...words, "--version"], { encoding: "utf8" });
    if (status === 0) return `${command}: ${stdout.split("\n")[0]}`;
  }
  return undefined;
}

/** What decides a build's native code besides its sources. It is part of turbo's cache key. */
export function toolchainKey(/** @type {string | undefined} */ compiler) {
  return [process.platform, process.arch, process.env.CC, compiler ?? "no compiler"].join(" ");
}
