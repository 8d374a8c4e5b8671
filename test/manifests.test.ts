import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readPackage, root, workspacePackages } from "../scripts/workspace.js";

const published = workspacePackages().filter(({ manifest }) => !manifest.private);
const targetsOf = (map) => (typeof map === "string" ? [map] : Object.values(map ?? {}).flatMap(targetsOf));

test("npm can read the root manifest", () => {
  const { dependencies, devDependencies } = readPackage(root).manifest;
  const ranges = Object.values({ ...dependencies, ...devDependencies });
  expect(ranges.filter((range) => /^(workspace|catalog):/.test(range))).toEqual([]);
});

describe.each(published.map((found) => [found.manifest.name, found]))("%s", (_, { folder, manifest }) => {
  test("runs nothing when it is installed", () => {
    expect(Object.keys(manifest.scripts).filter((name) => /^(pre|post)?install$/.test(name))).toEqual([]);
    // npm runs node-gyp for a package that has this file.
    expect(existsSync(join(folder, "binding.gyp"))).toBe(false);
  });

  test("is a typed ES module with a README", () => {
    expect(manifest.type).toBe("module");
    expect(targetsOf(manifest.exports["."])).toContainEqual(expect.stringMatching(/\.d\.ts$/));
    expect(readdirSync(folder)).toContain("README.md");
  });

  test("ships its dist folder, which has every file that the manifest names", () => {
    expect(manifest.files).toContain("dist");
    // The root package copies these as plain paths, so a pattern will not do.
    expect(manifest.files.filter((path) => !existsSync(join(folder, path)))).toEqual([]);
    const imports = targetsOf(manifest.imports).filter((target) => target.startsWith("./"));
    const named = [...targetsOf(manifest.exports), ...targetsOf(manifest.bin), ...imports];
    expect(named.filter((file) => !/^(\.\/)?dist\//.test(file) || !existsSync(join(folder, file)))).toEqual([]);
  });
});
