import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectRefusal, fixture, IONS, read, rowsOf } from "./ions.js";

const FILE = readFileSync(fixture("ions.pqr"), "utf8");
const pqr = (content, options = {}) => read(content, { name: "a.PQR", ...options });

test("PDB2PQR's fixed columns are read, also where they touch", async () => {
  expect(rowsOf(await pqr(FILE))).toEqual(IONS);
  expect(rowsOf(await pqr(Buffer.from(`\ufeff${FILE.replaceAll("\n", "\r\n")}`, "utf16le")))).toEqual(IONS);
});

test.each([
  ["no chain", "ATOM 1 N ALA 1 1.5 -2.5 3.5 -0.5 1.8"],
  ["a chain", "ATOM 1 N ALA A 1 1.5 -2.5 3.5 -0.5 1.8"],
  ["a digit for a chain", "ATOM 1 N ALA 1 1 1.5 -2.5 3.5 -0.5 1.8"],
  ["a chain touching the residue number", "ATOM 1 N ALA A1000 1.5 -2.5 3.5 -0.5 1.8"],
  ["an insertion code apart", "ATOM 1 N ALA A 52 B 1.5 -2.5 3.5 -0.5 1.8"],
  ["a negative residue number", "ATOM 1 N ALA A -3 1.5 -2.5 3.5 -0.5 1.8"],
  ["names that touch", "HETATM10000 HH11TIP3 7 1.5 -2.5 3.5 -0.5 1.8"],
  ["an element at the end", "ATOM 1 CL CL A 1 1.5 -2.5 3.5 -0.5 1.8 Cl"],
  ["minus signs as the only gaps", "ATOM 1 N ALA 1 1.5-2.5 3.5-0.5 1.8"],
  ["tabs, exponents and lower case", "atom\t1\tN\tALA\t1\t15e-1\t-2.5\t3.5\t-5.0E-1\t2"],
  ["a radius touching the charge", "ATOM      1  N   ALA A   1       1.500  -2.500   3.500 -0.500012.0000"],
])("a record with %s is read", async (_, record) => {
  expect(rowsOf(await pqr(record))).toEqual([[1.5, -2.5, 3.5, -0.5]]);
});

test("whole numbers need no point", async () => {
  expect(rowsOf(await pqr("ATOM 1 NA ION 1 0 0 3 1 2"))).toEqual([[0, 0, 3, 1]]);
});

test.each([
  ["no radius", "ATOM 1 N ALA 1 1.5 2.5 3.5 0.5", "line 2: the record must end in"],
  ["a chain and no radius", "ATOM 1 N ALA A 1 1.5 2.5 3.5 0.5", "line 2: the record must end in"],
  ["a digit in the residue name and no radius", "ATOM 1 OH2 TIP3 1 1.5 2.5 3.5 0.5", "line 2: the record must end in"],
  ["a sixth number", "ATOM 1 N ALA 1 1.5 2.5 3.5 0.5 1.8 9.9", "line 2: the record must end in"],
  ["an overflowed field", "ATOM 1 N ALA 1 1.5 ******** 3.5 0.5 1.8", 'line 2: y is "********"'],
  ["a NaN charge", "ATOM 1 N ALA 1 1.5 2.5 3.5 nan 1.8", 'line 2: the charge is "nan"'],
  ["a misspelt record", "ATM 1 N ALA 1 1.5 2.5 3.5 0.5 1.8", "does not start with ATOM or HETATM"],
  ["a second model", `${FILE}MODEL 2\n${FILE}`, "line 10: a second MODEL"],
  ["no atoms", "END", "no ATOM or HETATM records"],
])("a file with %s is refused", (_, content, message) => expectRefusal(pqr(`MODEL 1\n${content}`), message));

test("a PDB file is not taken for charges in silence", async () => {
  const pdb = "ATOM      1  N   ALA A   1       1.500  -2.500   3.500  1.00 20.00           N\n".repeat(10);
  await expectRefusal(read(pdb, { name: "a.pdb" }), "a PDB file holds no charges");
  expect((await pqr(pdb)).warnings).toEqual([expect.stringContaining("is this a PDB file?")]);
});

test("line numbers hold through a file of several megabytes", () =>
  expectRefusal(pqr(`${"ATOM 1 N ALA 1 1.5 -2.5 3.5 -0.5 1.8\r\n".repeat(60_000)}ATOM 1`), "line 60001:"));

test("what the format cannot give is refused", async () => {
  await expectRefusal(pqr(FILE, { dimension: 2 }), "three dimensions", "UNSUPPORTED");
  await expectRefusal(pqr(FILE, { columns: { x: 1 } }), "fixed fields", "UNSUPPORTED");
  await expectRefusal(pqr(FILE, { inputs: { forces: { components: ["x", "y", "z"] } } }), "forces", "UNSUPPORTED");
});
