// Compares every public signature with the reports in the folder `api`. With --update it rewrites them.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { publicEntries, publicPackages, root } from "./workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "farfield-api-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const [kept, found] = [join(root, "api"), join(scratch, "api")];

const entries = publicPackages().flatMap(({ folder, manifest }) =>
  publicEntries(manifest).map(([entry, target]) => ({
    folder,
    name: posix.join(manifest.name, entry).replace("@farfield/", "").replace("/", "."),
    types: join(folder, target.default.replace(/\.js$/, ".d.ts")),
  })),
);
const compilerOptions = { target: "ES2023", module: "NodeNext", skipLibCheck: true, types: [] };
const quiet = { default: { logLevel: ExtractorLogLevel.None } };

const configs = entries.map(({ folder, name, types }) =>
  ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        ...{ enabled: true, reportFileName: name, reportFolder: scratch, reportTempFolder: scratch },
        ...{ reportVariants: ["public"], includeForgottenExports: true },
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  }),
);
const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: entries.map(({ types }) => types) });

cpSync(join(kept, "README.md"), join(found, "README.md"));
for (const [index, config] of configs.entries()) {
  const { name } = entries[index];
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback: (message) => {
      message.handled = message.logLevel !== ExtractorLogLevel.Error;
    },
  });
  if (!succeeded) throw new Error(`The signatures of ${name} cannot be read.`);
  // Only the signatures count: a new comment is no change.
  const lines = readFileSync(join(scratch, `${name}.public.api.md`), "utf8").split("\n");
  const code = lines
    .slice(lines.indexOf("```ts") + 1, lines.lastIndexOf("```"))
    .filter((line) => !/^\s*(\/\/|$)/.test(line));
  writeFileSync(join(found, `${name}.txt`), `${code.join("\n")}\n`);
}

if (process.argv.includes("--update")) {
  rmSync(kept, { recursive: true });
  cpSync(found, kept, { recursive: true });
} else if (spawnSync("git", ["--no-pager", "diff", "--no-index", kept, found], { stdio: "inherit" }).status !== 0) {
  console.error("The public API has changed. If no released program breaks, run: npm run check:api -- --update");
  process.exitCode = 1;
} else console.log(`The ${entries.length} entry points have the signatures of their reports.`);
