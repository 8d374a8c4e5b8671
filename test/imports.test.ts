import { describe, expect, test } from "vitest";
import { importsOf, nodeLeaks, readWorkspace, undeclaredImports, wrongWayDependencies } from "./import-rules.js";

const workspace = readWorkspace();

test("dependencies point one way", () => {
  expect(wrongWayDependencies(workspace)).toEqual([]);
});

test("a package imports only what it declares", () => {
  expect(undeclaredImports(workspace)).toEqual([]);
});

test("only Node's entry points reach node: modules", () => {
  expect(nodeLeaks(workspace)).toEqual([]);
});

test("the reference sums share no code with the engine", () => {
  const testing = workspace.find((found) => found.manifest.name === "@farfield/testing");
  // backends.ts is an entry point of its own, which exists to start the engine. `samples` imports nothing.
  expect(workspace.find((found) => found.manifest.name === "@farfield/samples").manifest.dependencies ?? {}).toEqual(
    {},
  );
  const shared = importsOf(testing).filter(
    ({ file, specifier }) => file !== "backends.ts" && /^@farfield\/(?!samples$)|\/backends\.js$/.test(specifier),
  );
  expect(shared).toEqual([]);
});

describe("the rules catch", () => {
  /** What a rule says of one more package. */
  const faultsOf = (rule, group, manifest, sources = {}) =>
    rule([...workspace, { group, manifest: { name: "probe", ...manifest }, sources }]).filter((fault) =>
      fault.startsWith("probe"),
    );

  test.each([
    ["foundation", "@farfield/kernel-laplace"],
    ["kernels", "@farfield/backend-wasm"],
    ["translations", "@farfield/fmm"],
    ["tools", "@farfield/testing"],
  ])("a published package in %s that depends on %s", (group, name) => {
    const dependencies = { [name]: "*", "@farfield/core": "*" };
    expect(faultsOf(wrongWayDependencies, group, { dependencies })).toEqual([`probe depends on ${name}`]);
  });

  test("an example that depends on a private tool", () => {
    const dependencies = { "@farfield/testing": "*", "@farfield/conformance": "*" };
    expect(faultsOf(wrongWayDependencies, "examples", { private: true, dependencies })).toEqual([
      "probe depends on @farfield/testing",
    ]);
  });

  test.each(['import type { Plan } from "@farfield/fmm";', 'export * from "../../fmm/src/index.js";'])(
    "the undeclared %s",
    (text) => {
      expect(faultsOf(undeclaredImports, "foundation", {}, { "index.ts": text })).toHaveLength(1);
    },
  );

  test.each([
    'import "node:fs";',
    'import { cpus } from "os";',
    'const load = () => import("node:fs");',
    'export * from "./node.js";',
    'import "./node/cache.js";',
    'import "@farfield/io/node";',
    'import "@farfield/backend-native";',
  ])("%s in portable code, and not in code for Node", (text) => {
    const sources = { "index.ts": text, "tree-node.ts": text, "node.ts": text, "node/pool.ts": text };
    const files = faultsOf(nodeLeaks, "foundation", {}, sources).map((fault) => fault.split(" ")[1]);
    expect(files).toEqual(["index.ts", "tree-node.ts"]);
  });

  test("a file for Node that a manifest offers everywhere", () => {
    const exports = { "./node": "./dist/node.js", ".": { node: "./dist/node.js", default: "./dist/index.js" } };
    const imports = { "#pool": { default: "./dist/node/pool.js" } };
    expect(faultsOf(nodeLeaks, "foundation", { exports, imports })).toEqual([
      "probe: package.json offers ./dist/node/pool.js outside Node",
    ]);
  });
});
