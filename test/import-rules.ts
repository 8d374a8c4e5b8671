import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix, relative, sep } from "node:path";
import ts from "typescript";
import { root, workspacePackages } from "../scripts/workspace.js";

/** A package may import from an earlier row, and from its own group. */
const LAYERS = [
  ["foundation"],
  ["kernels", "translations", "backends"],
  ["fmm"],
  ["solvers"],
  ["applications"],
  ["cli"],
  ["tools"],
  ["examples"],
];
const NODE_ONLY_GROUPS = ["cli", "tools", "examples"];
const NODE_ONLY_PACKAGES = ["@farfield/backend-native", "@farfield/backend-mpi"];

const layerOf = (group) => LAYERS.findIndex((groups) => groups.includes(group));
const isNodeOnly = ({ group, manifest }) =>
  NODE_ONLY_GROUPS.includes(group) || NODE_ONLY_PACKAGES.includes(manifest.name);
/** A path or specifier that ends in node.ts, node.js or /node, or that passes through a node folder. */
const isNodePath = (path) => /(^|\/)node(\/|(\.d)?\.[jt]s$|$)/.test(path);
const packageName = (specifier) => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

/** Each package as its group, its manifest, and the text of its sources by path. */
export function readWorkspace() {
  return workspacePackages().map(({ folder, manifest }) => {
    const [top, group] = relative(root, folder).split(sep);
    const files = readdirSync(join(folder, "src"), { recursive: true }).filter((file) => file.endsWith(".ts"));
    const sources = files.map((file) => [file.replaceAll(sep, "/"), readFileSync(join(folder, "src", file), "utf8")]);
    return { group: top === "examples" ? top : group, manifest, sources: Object.fromEntries(sources) };
  });
}

const parsed = new WeakMap();

export function importsOf({ manifest, sources }) {
  if (parsed.has(sources)) return parsed.get(sources);
  const imports = [];
  parsed.set(sources, imports);
  for (const [file, text] of Object.entries(sources)) {
    const add = (literal, typeOnly) => {
      if (!literal || !ts.isStringLiteralLike(literal)) return;
      const description = `${manifest.name}: ${file} imports ${literal.text}`;
      imports.push({ file, specifier: literal.text, typeOnly, description });
    };
    const visit = (node) => {
      if (ts.isImportDeclaration(node)) add(node.moduleSpecifier, node.importClause?.isTypeOnly);
      if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, node.isTypeOnly);
      if (ts.isImportTypeNode(node)) add(node.argument.literal, true);
      if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) add(node.arguments[0]);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  }
  return imports;
}

const find = (workspace, name) => workspace.find(({ manifest }) => manifest.name === name);

/** Dependencies that point up or sideways, or from a published package or an example to a private package. */
export function wrongWayDependencies(workspace) {
  return workspace.flatMap(({ group, manifest }) => {
    if (layerOf(group) < 0) return [`${manifest.name} is in ${group}, which has no layer`];
    return Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies, ...manifest.optionalDependencies })
      .flatMap((name) => find(workspace, name) ?? [])
      .filter(
        (other) =>
          (other.group !== group && layerOf(other.group) >= layerOf(group)) ||
          (other.manifest.private && (!manifest.private || group === "examples")),
      )
      .map((other) => `${manifest.name} depends on ${other.manifest.name}`);
  });
}

/** Imports that go round the manifest, and so round the rule above. */
export function undeclaredImports(workspace) {
  return workspace.flatMap((found) => {
    const { name, dependencies, peerDependencies, optionalDependencies } = found.manifest;
    const declared = [name, ...Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies })];
    return importsOf(found)
      .filter(({ file, specifier }) => {
        if (specifier.startsWith(".")) return posix.join(posix.dirname(file), specifier).startsWith("../");
        return !specifier.startsWith("#") && !isBuiltin(specifier) && !declared.includes(packageName(specifier));
      })
      .map(({ description }) => description);
  });
}

/** The targets of an `exports` or `imports` map that a browser can reach. */
function portableTargets(map) {
  if (typeof map === "string") return [map];
  return Object.entries(map ?? {})
    .filter(([key]) => key !== "types" && !isNodePath(key))
    .flatMap(([, target]) => portableTargets(target));
}

/** Ways in which code that must load in a browser reaches code for Node. */
export function nodeLeaks(workspace) {
  const needsNode = (specifier) => {
    const other = find(workspace, packageName(specifier));
    return isBuiltin(specifier) || isNodePath(specifier) || (other !== undefined && isNodeOnly(other));
  };
  return workspace
    .filter((found) => !isNodeOnly(found))
    .flatMap((found) => [
      ...importsOf(found)
        .filter(({ file, specifier, typeOnly }) => !typeOnly && !isNodePath(file) && needsNode(specifier))
        .map(({ description }) => description),
      ...[found.manifest.exports, found.manifest.imports]
        .flatMap(portableTargets)
        .filter(needsNode)
        .map((target) => `${found.manifest.name}: package.json offers ${target} outside Node`),
    ]);
}
