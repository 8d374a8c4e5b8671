import { expect, test } from "vitest";
import { expectRefusal, IONS, inPieces, read, rowsOf } from "./ions.js";

/** One gas, one dark and one star body. Fields that are not read hold NaN, as Bonsai's identifiers can. */
function tipsy({ little = false, padding = [0], bodies = IONS, counts = [3, 3, 1, 1, 1] } = {}) {
  const floats = bodies.flatMap(([x, y, z, mass], i) => [mass, x, y, z, ...Array([8, 5, 7][i]).fill(Number.NaN)]);
  const words = Buffer.concat([
    Buffer.alloc(8),
    Buffer.from(Uint32Array.of(...counts, ...padding).buffer),
    Buffer.from(Float32Array.from(floats).buffer),
  ]);
  return little ? words : words.swap32();
}

test.each([
  { little: false, padding: [0] },
  { little: false, padding: [] },
  { little: true, padding: [0x7f26] },
  { little: true, padding: [] },
])("a snapshot with %o is recognised without a name", async (layout) => {
  const particles = await read(inPieces(tipsy(layout), 7));
  expect(particles.format).toBe("tipsy");
  expect(rowsOf(particles)).toEqual(IONS);
});

test.each([
  ["a cut file", tipsy().subarray(0, 100), "make a file of 160 bytes, and it has 100"],
  ["a file cut to the length of an unpadded one", tipsy().subarray(0, 156), "cut short"],
  ["two snapshots", Buffer.concat([tipsy(), tipsy()]), "too long"],
  ["counts that do not add up", tipsy({ counts: [4, 3, 1, 1, 1] }), "not a binary Tipsy file"],
  ["two dimensions", tipsy({ counts: [3, 2, 1, 1, 1] }), "gives 2 as the dimension"],
  ["no bodies", tipsy({ counts: [0, 3, 0, 0, 0], bodies: [] }), "holds no points"],
  ["NaN", tipsy({ bodies: IONS.with(2, [1, 2, 3, Number.NaN]) }), "the mass of star body 1 is NaN"],
])("%s is refused", (_, bytes, message) => expectRefusal(read(bytes, { name: "a.tipsy" }), message));

test("a huge count is refused from the header alone", () =>
  expectRefusal(read(tipsy({ counts: [4e9, 3, 0, 4e9, 0] })), "more than the limit", "LIMIT_EXCEEDED"));
