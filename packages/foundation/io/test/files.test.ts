import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { checkOutputPath, readParticleFile, writeFileAtomically } from "../src/node/index.js";
import { expectRefusal, fixture, IONS, rowsOf } from "./ions.js";

let folder = "";
const at = (name) => join(folder, name);
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "farfield-io-"));
  fs.writeFileSync(at("old.csv"), "old", { mode: 0o600 });
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

function expectUntouched() {
  expect(fs.readdirSync(folder)).toEqual(["old.csv"]);
  expect(fs.readFileSync(at("old.csv"), "utf8")).toBe("old");
}

test.each(["csv", "npy", "pqr", "tipsy"])("a .%s file is read", async (extension) => {
  expect(rowsOf(await readParticleFile(fixture(`ions.${extension}`)))).toEqual(IONS);
});

test("a file that cannot be read is named, with the cause", async () => {
  await expectRefusal(readParticleFile(at("none.csv")), "none.csv: there is no such file", "FILE_ACCESS");
  await expectRefusal(readParticleFile(folder), "it is a folder", "FILE_ACCESS");
});

test("a replaced file keeps its permissions, and a link stays a link", async () => {
  fs.symlinkSync("old.csv", at("link.csv"));
  fs.symlinkSync("new.csv", at("dangling.csv"));
  await writeFileAtomically(at("link.csv"), [Buffer.from("a"), Buffer.from("b")]);
  await writeFileAtomically(at("dangling.csv"), Buffer.from("c"));
  expect(["old.csv", "new.csv"].map((name) => fs.readFileSync(at(name), "utf8"))).toEqual(["ab", "c"]);
  expect(fs.statSync(at("old.csv")).mode & 0o777).toBe(0o600);
  expect(fs.readdirSync(folder).sort()).toEqual(["dangling.csv", "link.csv", "new.csv", "old.csv"]);
});

test("a failure halfway leaves the old file and nothing else", async () => {
  function* failing() {
    yield Buffer.from("half");
    throw new Error("broken");
  }
  await expect(writeFileAtomically(at("old.csv"), failing())).rejects.toThrow("broken");
  expectUntouched();
});

test("so does an abort", async () => {
  const controller = new AbortController();
  function* aborting() {
    yield Buffer.from("half");
    controller.abort();
  }
  const writing = writeFileAtomically(at("old.csv"), aborting(), { signal: controller.signal });
  await expectRefusal(writing, "stopped", "ABORTED");
  expectUntouched();
});

test("checking an output path changes nothing", async () => {
  await checkOutputPath(at("old.csv"), [fixture("ions.csv"), at("none.csv")]);
  await checkOutputPath(at("new.csv"));
  await expectRefusal(checkOutputPath(at("none/a.csv")), "its folder does not exist", "FILE_ACCESS");
  await expectRefusal(checkOutputPath(at("old.csv/a.csv")), "not a folder", "FILE_ACCESS");
  await expectRefusal(checkOutputPath(at(`${"a".repeat(300)}.csv`)), "the name is too long", "FILE_ACCESS");
  await expectRefusal(checkOutputPath(folder), "it is a folder", "FILE_ACCESS");
  expectUntouched();
});

test("an input is refused as the output under any name", async () => {
  fs.symlinkSync("old.csv", at("soft.csv"));
  fs.linkSync(at("old.csv"), at("hard.csv"));
  for (const path of [`${folder}/./old.csv`, at("soft.csv"), at("hard.csv")]) {
    await expectRefusal(checkOutputPath(path, [at("old.csv")]), "would replace the input", "FILE_ACCESS");
  }
});

const data = process.env.FARFIELD_TEST_DATA;

describe.skipIf(!data)("real files", () => {
  test("the protein 1a63 has its known Coulomb sum", async () => {
    const atoms = rowsOf(await readParticleFile(join(data, "particles/1a63.pqr")));
    let sum = 0;
    for (const [i, a] of atoms.entries()) {
      for (const b of atoms.slice(0, i)) sum += (a[3] * b[3]) / Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
    }
    expect(atoms).toHaveLength(2065);
    expect(sum).toBeCloseTo(-104.9663729387, 8);
  });

  test("Bonsai's galaxy has 22,000 bodies of positive mass", async () => {
    const { count, inputs } = await readParticleFile(join(data, "particles/model3_child_compact.tipsy"));
    expect(count).toBe(22_000);
    expect(inputs.charges.every((mass) => mass > 1e-6 && mass < 1)).toBe(true);
  });
});
