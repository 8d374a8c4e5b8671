import fc from "fast-check";
import { expect, test } from "vitest";
import { formatDecimal, MAX_DECIMAL_BYTES } from "../src/text/format-decimal.js";
import { parseDecimal } from "../src/text/parse-decimal.js";
import { read } from "./ions.js";

const buffer = Buffer.alloc(MAX_DECIMAL_BYTES);
const format = (value) => buffer.toString("latin1", 0, formatDecimal(value, buffer, 0));
const parse = (text) => parseDecimal(Buffer.from(text), 0, text.length, ".".charCodeAt(0));

function neighbours(value) {
  const [bits] = new BigInt64Array(Float64Array.of(value).buffer);
  return [...new Float64Array(BigInt64Array.of(bits - 2n, bits - 1n, bits, bits + 1n, bits + 2n).buffer)];
}

const AWKWARD = [
  ...Array.from({ length: 629 }, (_, i) => Number(`1e${i - 320}`)),
  ...Array.from({ length: 2090 }, (_, i) => 2 ** (i - 1066)),
].flatMap(neighbours);
const SPREAD = Array.from({ length: 100_000 }, (_, i) => Math.sin(i + 1) * 10 ** ((i % 601) - 300));

test("every double is written so that it reads back the same", () => {
  expect([...AWKWARD, ...SPREAD].filter((value) => Number(format(value)) !== value)).toEqual([]);
});

test("numbers are written as JavaScript writes them", () => {
  const values = [0, 1, -1, 0.1, 0.1 + 0.2, 100, 67.253, 1e-6, 1e-7, 1e20, 1e21, 1.5e-150, 5e-324, Number.MAX_VALUE];
  expect(values.map(format)).toEqual(values.map(String));
});

test("the fast parser serves full-precision numbers, and rounds them correctly", () => {
  const values = SPREAD.filter((value) => Math.abs(Math.log10(Math.abs(value))) < 200);
  expect(values.filter((value) => parse(value.toExponential(18)) !== value)).toEqual([]);
});

test("the fast parser agrees with Number on any digits, or declines", () => {
  const text = fc.stringMatching(/^[+-]?[0-9]{0,20}\.?[0-9]{0,20}(e[+-]?[0-9]{0,3})?$/, { size: "max" });
  const agrees = (digits) => Number.isNaN(parse(digits)) || (digits !== "" && parse(digits) === Number(digits));
  fc.assert(fc.property(text, agrees), { seed: 1, numRuns: 20_000 });
});

test("a table rounds midpoints, subnormals and very long numbers correctly", async () => {
  const cells = ["9007199254740993", "9007199254740993.0000000000000001", "4.9e-324", "1e23"];
  const { positions, inputs } = await read(cells.join(","));
  expect([...positions, ...inputs.charges]).toEqual(cells.map(Number));
});
