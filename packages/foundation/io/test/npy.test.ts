import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readParticleShare } from "../dist/node/index.js";
import { expectRefusal, fixture, IONS, inPieces, read, rowsOf } from "./ions.js";

function npy(descr, shape, data = [], { version = 1, order = "False" } = {}) {
  const header = Buffer.from(`{"shape": ${shape}, 'descr': ${descr}, 'fortran_order': ${order}}\n`);
  const length = Buffer.alloc(version === 1 ? 2 : 4);
  length.writeUInt16LE(header.length);
  const body = Buffer.from((Array.isArray(data) ? Float64Array.from(data) : data).buffer);
  return Buffer.concat([Buffer.from("\x93NUMPY", "latin1"), Buffer.of(version, 0), length, header, body]);
}

test.each(["ions.npy", "ions-fortran-big-endian.npy", "ions-structured.npy"])("%s from NumPy is read", async (name) => {
  expect(rowsOf(await read(inPieces(readFileSync(fixture(name)), 5)))).toEqual(IONS);
});

test.each([
  ["<i1", Int8Array.of(1, -2, 3, 4), [1, -2, 3, 4]],
  ["|u1", Uint8Array.of(1, 200, 3, 4), [1, 200, 3, 4]],
  ["<i2", Int16Array.of(1, -300, 3, 4), [1, -300, 3, 4]],
  ["<u2", Uint16Array.of(1, 6e4, 3, 4), [1, 6e4, 3, 4]],
  ["<i4", Int32Array.of(1, -1e9, 3, 4), [1, -1e9, 3, 4]],
  ["<u4", Uint32Array.of(1, 4e9, 3, 4), [1, 4e9, 3, 4]],
  ["<i8", BigInt64Array.of(1n, -(2n ** 40n), 3n, 4n), [1, -(2 ** 40), 3, 4]],
  ["<u8", BigUint64Array.of(1n, 2n ** 63n, 3n, 4n), [1, 2 ** 63, 3, 4]],
  ["<f2", Uint16Array.of(0x3c00, 0xc100, 0x0001, 0x7bff), [1, -2.5, 2 ** -24, 65504]],
])("elements of type %s are read", async (type, data, row) => {
  expect(rowsOf(await read(npy(`'${type}'`, "(1, 4)", data)))).toEqual([row]);
});

test("version 2 and the long integers of Python 2 are read", async () => {
  expect(rowsOf(await read(npy("'<f8'", "(3L, 4L)", IONS.flat(), { version: 2 })))).toEqual(IONS);
});

test("a large array in either order is read across chunks, with picked columns", async () => {
  const rows = 140_000;
  const data = new Float64Array(5 * rows).map((_, i) => i);
  const columns = { x: 5, y: 2, z: 3, charge: 1 };
  const byRow = await read(npy("'<f8'", `(${rows}, 5)`, data), { columns });
  expect(byRow.inputs.charges.every((q, i) => q === 5 * i && byRow.positions[3 * i] === 5 * i + 4)).toBe(true);
  const byColumn = await read(npy("'<f8'", `(${rows}, 5)`, data, { order: "True" }), { columns });
  expect(byColumn.inputs.charges.every((q, i) => q === i && byColumn.positions[3 * i] === 4 * rows + i)).toBe(true);
  expect([byRow.count, byColumn.count]).toEqual([rows, rows]);
});

test.each([
  ["NaN", npy("'<f8'", "(2, 4)", [1, 2, 3, 4, 1, Number.NaN, 3, 4]), "y is NaN in the row with index 1"],
  ["missing data", npy("'<f8'", "(2, 4)", [1, 2, 3, 4]), "2 rows take 64 bytes, and it has 32"],
  ["a second array", npy("'<f8'", "(1, 4)", [1, 2, 3, 4, 5]), "more data follows the array"],
  ["a transposed array", npy("'<f8'", "(4, 100)"), "save its transpose"],
  ["one axis", npy("'<f8'", "(8,)"), "shape (8,); it needs two axes"],
  ["no rows", npy("'<f8'", "(0, 4)"), "holds no points"],
  ["no charges", npy("'<f8'", "(1, 3)", [1, 2, 3]), "cannot hold x, y, z, charge"],
  ["complex numbers", npy("'<c16'", "(1, 4)"), 'x has the type "<c16"'],
  ["pickled objects", npy("'|O'", "(1, 4)"), "pickled Python objects"],
  ["nested fields", npy("[('a', [('x', '<f8')])]", "(1,)"), "nested fields"],
  ["code in the header", npy("open('f')", "(1, 4)"), "header is damaged"],
  ["deep nesting", npy("[".repeat(50_000), "(1, 4)"), "header is damaged"],
  ["a later version", npy("'<f8'", "(1, 4)", [], { version: 4 }), "version 4 is unknown"],
  ["half a header", npy("'<f8'", "(1, 4)").subarray(0, 30), "ends inside its header"],
  ["text", "x,y,z,q\n1,2,3,4", "not a .npy file"],
])("%s is refused", (_, bytes, message) => expectRefusal(read(bytes, { name: "a.npy" }), message));

test("a huge shape is refused from the header alone", () =>
  expectRefusal(read(npy("'<f8'", "(99999999999, 4)")), "more than the limit", "LIMIT_EXCEEDED"));

/** One of some ranks, for a file that rank 0 has found to be an array. */
const rankOf = (rank, size) => ({ rank, size, together: async (job) => job(), broadcast: async () => "yes" });

test.each(["ions.npy", "ions-fortran-big-endian.npy", "ions-structured.npy"])(
  "ranks share the rows of %s",
  async (name) => {
    for (const size of [2, 5]) {
      const shares = Array.from({ length: size }, (_, rank) => readParticleShare(fixture(name), rankOf(rank, size)));
      expect((await Promise.all(shares)).flatMap(rowsOf)).toEqual(IONS);
    }
  },
);
