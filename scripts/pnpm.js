// Runs the pinned version of pnpm, whether or not the machine has it.
import { spawnSync } from "node:child_process";
import { readPackage, root } from "./workspace.js";

/**
 * npm hands its own flags down as npm_config_* variables, which npx and pnpm would obey. These are about the outer
 * command (`npm install --global`, `npm pack --dry-run`); the rest, such as the registry and proxy, must stay.
 */
const OUTER_SETTING = /^npm_config_(global|location|prefix|omit|only|production|force|dry.run|json|call|package)$/i;

/** On Windows npx and pnpm are batch files, which only a shell starts. */
const shell = process.platform === "win32";

const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTING.test(name)));

function findPnpm() {
  const pinned = String(readPackage(root).manifest.packageManager);
  const onPath = spawnSync("pnpm", ["--version"], { cwd: root, env: inherited, shell, encoding: "utf8" });
  return `pnpm@${onPath.stdout?.trim()}` === pinned ? ["pnpm"] : ["npx", "--yes", pinned];
}

/** @type {string[] | undefined} */
let launcher;

/**
 * Runs pnpm and ends this process if it fails. All it prints goes to stderr, which leaves stdout to the job itself;
 * with `quiet`, only if it fails.
 *
 * @param {string[]} args
 * @param {{ cwd?: string, env?: Record<string, string>, quiet?: boolean }} [options]
 */
export function pnpm(args, { cwd = root, env = {}, quiet = false } = {}) {
  launcher ??= findPnpm();
  const [command, ...launcherArgs] = launcher;
  const { status, error, stdout } = spawnSync(command, [...launcherArgs, ...args], {
    cwd,
    shell,
    env: { ...inherited, ...env },
    stdio: ["ignore", quiet ? "pipe" : 2, 2],
  });
  if (status === 0) return;
  console.error(`${stdout ?? ""}pnpm ${args.join(" ")} failed${error ? `: ${error.message}` : "."}`);
  process.exit(status ?? 1);
}
