// Checks what a release would publish: each tarball with publint and Are The Types Wrong, and the versions in a copy.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { assembleRootPackage } from "./root-package.js";
import { packTarballs } from "./tarballs.js";
import { publicPackages, readPackage, root, workspacePackages } from "./workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "farfield-packages-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** The packages are ES modules only, so resolutions from CommonJS do not count. */
const FROM_COMMONJS = ["node10", "node16-cjs"];

async function faultsOf(/** @type {string} */ tarball) {
  const bytes = new Uint8Array(readFileSync(tarball));
  // publint's own reader stumbles over the root package's long paths.
  const folder = mkdtempSync(join(scratch, "unpacked-"));
  execFileSync("tar", ["-xzf", tarball, "-C", folder]);
  const { messages, pkg } = await publint({ pkgDir: join(folder, "package"), pack: false, level: "warning" });
  const types = await checkPackage(createPackageFromTarballData(bytes));
  const problems = types.types
    ? types.problems.filter(
        (problem) => !("resolutionKind" in problem && FROM_COMMONJS.includes(problem.resolutionKind)),
      )
    : ["no types"];
  return [...messages.map((message) => formatMessage(message, pkg)), ...problems.map((each) => JSON.stringify(each))];
}

function packRoot() {
  assembleRootPackage();
  const env = { ...process.env, FARFIELD_PREPARING: "1" };
  const name = execFileSync("npm", ["pack", "--silent", "--pack-destination", scratch], {
    cwd: root,
    env,
    encoding: "utf8",
  });
  return join(scratch, name.trim());
}

/** Runs the release's own script on a copy of the manifests. */
function faultsOfVersioning() {
  const copy = join(scratch, "copy");
  mkdirSync(copy);
  const manifests = workspacePackages().map(({ folder }) => relative(root, join(folder, "package.json")));
  for (const path of [...manifests, "package.json", "pnpm-workspace.yaml", ".changeset", "scripts"])
    cpSync(join(root, path), join(copy, path), { recursive: true });
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  execFileSync("git", ["init", "--quiet"], { cwd: copy });
  execFileSync("npm", ["run", "release:version"], { cwd: copy, stdio: "pipe" });
  const folders = ["", ...publicPackages().map(({ folder }) => relative(root, folder))];
  const versions = [...new Set(folders.map((folder) => readPackage(join(copy, folder)).manifest.version))];
  const isPending = readdirSync(join(root, ".changeset")).some((file) => file.endsWith(".md"));
  console.log(`The next release would be ${versions.join(" and ")}.`);
  if (versions.length > 1) return ["The packages would get different versions."];
  return isPending && versions[0] === readPackage(root).manifest.version ? ["The changesets raise no version."] : [];
}

const names = publicPackages().map(({ manifest }) => manifest.name);
const tarballs = [...packTarballs(names, scratch, { isQuick: true }), packRoot()];
const faults = faultsOfVersioning();
for (const tarball of tarballs)
  faults.push(...(await faultsOf(tarball)).map((fault) => `${basename(tarball)}: ${fault}`));
for (const fault of faults) console.error(fault);
console.log(`Checked ${tarballs.length} tarballs, and found ${faults.length} faults.`);
process.exitCode = Math.sign(faults.length);
