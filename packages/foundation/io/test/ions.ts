import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { readParticles } from "../src/index.js";

/** The three points that every fixture holds, as x, y, z, charge. All are exact in single precision. */
export const IONS = [
  [0.5, 1234.25, -3, 1.5],
  [-101.125, -200, 0.125, -1],
  [12, 0.25, 1, 0.25],
];

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

export const read = (content, options = {}) =>
  readParticles(typeof content === "string" ? Buffer.from(content) : content, options);

export const rowsOf = ({ count, positions, inputs }) => {
  const dimension = positions.length / count;
  return Array.from({ length: count }, (_, i) => [
    ...positions.subarray(dimension * i, dimension * (i + 1)),
    ...(inputs.charges ? [inputs.charges[i]] : []),
  ]);
};

export const expectRefusal = (promise, message, code = "BAD_FILE") =>
  expect(promise).rejects.toMatchObject({ name: "FarfieldError", code, message: expect.stringContaining(message) });

export function* inPieces(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}
