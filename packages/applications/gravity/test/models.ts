import { prismGravity, prismsOfMesh, relativeError, seededRandom } from "@farfield/testing";
import { expect } from "vitest";
import { gravityOutputs } from "../dist/index.js";

export const ALL = [...gravityOutputs];
export const TENSOR = ALL.slice(4);
export const repeat = (count, width) => new Array(count).fill(width);
export const countOf = ({ x, y, z }) => x.length * y.length * z.length;

/** A core of equal cells from (0, 0, 0) on, within cells that grow by half. All planes are exact doubles. */
export function paddedMesh(core, layers, padding) {
  const growing = Array.from({ length: padding }, (_, step) => 16 * 1.5 ** (step + 1));
  const [across, margin] = [
    [...growing.toReversed(), ...repeat(core, 16), ...growing],
    growing.reduce((a, b) => a + b, 0),
  ];
  return { corner: [-margin, -margin, 0], x: across, y: across.slice(0, -1), z: [...repeat(layers, 8), ...growing] };
}

export function randomDensities(mesh, seed = 1) {
  const random = seededRandom(seed);
  return Float64Array.from({ length: countOf(mesh) }, () => 1000 * (random() - 0.5));
}

/** Stations between two corners. */
export function scattered(count, low, high, seed = 2) {
  const random = seededRandom(seed);
  return Float64Array.from({ length: 3 * count }, (_, at) => low[at % 3] + (high[at % 3] - low[at % 3]) * random());
}

export const exactOf = ({ mesh, densities, stations }) => prismGravity(prismsOfMesh(mesh, densities), stations);

/** The largest relative error among some outputs. */
export const worstError = (found, exact, outputs = ALL) =>
  Math.max(...outputs.map((name) => relativeError(found[name], exact[name])));

export const refusal = (code, message) => ({ code, message: expect.stringMatching(message) });

export function gridOf(columns, rows, elevationAt) {
  const elevations = Float64Array.from({ length: columns * rows }, (_, cell) =>
    elevationAt(cell % columns, Math.floor(cell / columns)),
  );
  return { west: 500_000, south: 6_000_000, cellWidth: 32, cellHeight: 24, columns, rows, elevations };
}

/** A grid's cells as a list of prisms. Ground below the base is missing rock. */
export const columnsOf = ({ west, south, cellWidth, cellHeight, columns, elevations }, density, base = 0) =>
  Array.from(elevations).flatMap((top, cell) => {
    const [x, y] = [west + (cell % columns) * cellWidth, south + Math.floor(cell / columns) * cellHeight];
    const sides = [x, x + cellWidth, y, y + cellHeight];
    return top > base ? [[...sides, base, top, density]] : top < base ? [[...sides, top, base, -density]] : [];
  });
