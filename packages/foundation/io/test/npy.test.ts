import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { encodeGridValues, readGridValues } from "../dist/index.js";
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

/** The place in C's order of each item of a 2 × 3 × 2 array in Fortran's. */
const TURNED = [0, 6, 2, 8, 4, 10, 1, 7, 3, 9, 5, 11];
const counting = (length) => Array.from({ length }, (_, index) => index);

test.each([
  ["doubles", npy("'<f8'", "(2, 3, 2)", counting(12)), counting(12)],
  ["Fortran's order", npy("'<f4'", "(2, 3, 2)", Float32Array.from(TURNED), { order: "True" }), counting(12)],
  [
    "complex numbers",
    npy(
      "'<c16'",
      "(2, 3, 2)",
      TURNED.flatMap((at) => [2 * at, 2 * at + 1]),
      { order: "True" },
    ),
    counting(24),
  ],
  [
    "components",
    npy(
      "'<f8'",
      "(2, 3, 2, 3)",
      [0, 1, 2].flatMap((part) => TURNED.map((at) => 3 * at + part)),
      { order: "True" },
    ),
    counting(36),
  ],
  [
    "a mask",
    npy(
      "'|b1'",
      "(2, 3, 2)",
      Uint8Array.from(TURNED, (at) => at % 2),
    ),
    TURNED.map((at) => at % 2),
  ],
])("a grid is read with z running fastest, and written back: %s", async (_, file, values) => {
  const grid = await readGridValues(inPieces(file, 7));
  expect([grid.shape, [...grid.values]]).toEqual([[2, 3, 2], values]);
  expect(await readGridValues(encodeGridValues(grid))).toEqual(grid);
});

test.each([
  [npy("'<f8'", "(4, 3)", counting(12)), /shape \(4, 3\); it needs axes for x, y and z/],
  [npy("'<f8'", "(2, 3, 2)", counting(11)), /cut short: the array takes 96 bytes, and it has 88/],
  [npy("'<f8'", "(2, 3, 2)", counting(13)), /more data follows/],
  [npy("'<f8'", "(2, 3, 2)", counting(12).with(9, Number.NaN)), /value at \[1, 1, 1\] is NaN/],
  [npy("'<U2'", "(2, 3, 2)", counting(12)), /has the type "<U2"/],
  [npy("'<f8'", "(9000, 9000, 9000)"), /the limit is/, "LIMIT_EXCEEDED"],
])("a bad grid is refused: %#", async (file, message, code = "BAD_FILE") => {
  await expect(readGridValues(file)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});
