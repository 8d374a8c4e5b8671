// Type-checks and runs every `js` or `ts` block of the manual, the README and those of the public packages.
//
// A block may use the data of site/samples/data.ts without making it. A block with no imports is a fragment, which also
// gets the library's names. Those of the main README and the first steps get nothing: they must work as they stand.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { LOCAL_MPI } from "../packages/tools/testing/dist/engines.js";
import { assembleRootPackage } from "./root-package.js";
import { publicPackages, root } from "./workspace.js";

const WHOLE = ["README.md", "docs/getting-started.md"];
const site = join(root, "packages/tools/site");
const project = mkdtempSync(join(tmpdir(), "farfield-samples-"));
process.on("exit", () => rmSync(project, { recursive: true, force: true }));

function setUpProject() {
  assembleRootPackage();
  const links = [
    ["farfield", root],
    ...publicPackages().map(({ folder, manifest }) => [manifest.name, folder]),
    ...["d3-force", "@types/d3-force"].map((name) => [name, join(site, "node_modules", name)]),
    ["@types/node", join(root, "node_modules/@types/node")],
  ];
  for (const [name, folder] of links) {
    mkdirSync(dirname(join(project, "node_modules", name)), { recursive: true });
    symlinkSync(folder, join(project, "node_modules", name));
  }
  cpSync(join(site, "samples"), project, { recursive: true });
  cpSync(join(root, "examples/own-scheme/src/scheme.ts"), join(project, "scheme.ts"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
}

/** The names that a module declares at its top level. */
function declaredIn(/** @type {string} */ code) {
  /** @type {Set<string>} */
  const names = new Set();
  function visit(/** @type {ts.Node} */ node) {
    const declares = ts.isVariableDeclaration(node) || ts.isBindingElement(node) || ts.isImportSpecifier(node);
    if (declares && ts.isIdentifier(node.name)) names.add(node.name.text);
    if (!ts.isFunctionLike(node) && !ts.isBlock(node) && !ts.isIterationStatement(node, false))
      ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile("sample.ts", code, ts.ScriptTarget.Latest));
  return names;
}

function exportsOf(/** @type {string} */ giver) {
  const text = readFileSync(join(project, `${giver}.ts`), "utf8");
  return [...text.matchAll(/^export (?:const (\w+)|\{ (.*) \})/gm)].flatMap(([, one, list]) => one ?? list.split(", "));
}

/** The block as a module. What it is given comes on its first line, so that the lines keep their numbers. */
function moduleOf(/** @type {string} */ page, /** @type {string} */ code) {
  const [declared, used] = [declaredIn(code), new Set(code.match(/\w+/g))];
  const givers = WHOLE.includes(page) ? [] : /^import /m.test(code) ? ["data"] : ["data", "library"];
  const imports = givers.flatMap((giver) => {
    const names = exportsOf(giver).filter((name) => used.has(name) && !declared.has(name));
    return names.length > 0 ? `import { ${names.join(", ")} } from "./${giver}.js";` : [];
  });
  return `export {}; ${imports.join(" ")} ${code}`;
}

setUpProject();
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
  ...publicPackages().map(({ folder }) => relative(root, join(folder, "README.md"))),
];
const samples = pages.flatMap((page) => {
  const text = readFileSync(join(root, page), "utf8");
  return [...text.matchAll(/^```[jt]s\n([\s\S]*?)^```/gm)].map(({ 1: code, index }) => {
    const line = text.slice(0, index).split("\n").length + 1;
    const file = join(project, `${page.replace(/\W/g, "-")}-${line}.ts`);
    writeFileSync(file, moduleOf(page, code));
    return { page, line, file };
  });
});

// Samples are JavaScript, whose parameters have no types.
const program = ts.createProgram(
  samples.map(({ file }) => file),
  {
    ...{
      strict: true,
      noImplicitAny: false,
      skipLibCheck: true,
      types: ["node"],
      typeRoots: [join(project, "node_modules/@types")],
    },
    ...{ module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023 },
  },
);
const faults = ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
  const { page = file?.fileName, line = 1 } = samples.find((sample) => sample.file === file?.fileName) ?? {};
  return `${page}:${line + (file?.getLineAndCharacterOfPosition(start).line ?? 0)}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
});
program.emit();

const waiting = samples.values();
async function runSamples() {
  for (const { page, line, file } of waiting) {
    const options = { cwd: project, env: { ...process.env, ...LOCAL_MPI }, timeout: 300_000 };
    await promisify(execFile)(process.execPath, [file.replace(/ts$/, "js")], options).catch(({ stdout, stderr }) => {
      if (stderr.includes("BACKEND_UNAVAILABLE") && !process.env.FARFIELD_SKIP_NOTHING)
        console.log(`${page}:${line} is skipped: its backend is not installed.`);
      else faults.push(`${page}:${line} fails:\n${stderr || stdout}`);
    });
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, runSamples));
for (const fault of faults) console.error(fault);
console.log(`Checked ${samples.length} samples, and found ${faults.length} faults.`);
process.exitCode = Math.sign(faults.length);
