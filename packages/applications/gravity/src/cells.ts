// A tensor mesh in local coordinates: from its top south-west corner, with z down. No offset costs accuracy there.
import { checkFinite, countPoints, FarfieldError, inStretches, MAX_POINTS, runSync, type Work } from "@farfield/core";
import { expect, readObject } from "@farfield/fmm/internal";
import type { Bodies } from "./body-sum.js";

export interface Cells {
  readonly corner: readonly number[];
  /** For each axis, the cells' widths and the planes between them. */
  readonly widths: readonly Float64Array[];
  readonly planes: readonly Float64Array[];
  readonly count: number;
  /** What rounding can do to a local coordinate. */
  readonly rounding: number;
}

/** Running sums, compensated so that their errors do not grow with the number of cells. */
export function planesOf(widths: Float64Array): Float64Array {
  const planes = new Float64Array(widths.length + 1);
  for (let [cell, lost] = [0, 0]; cell < widths.length; cell++) {
    const step = widths[cell] - lost;
    planes[cell + 1] = planes[cell] + step;
    lost = planes[cell + 1] - planes[cell] - step;
  }
  return planes;
}

/** Beyond these lengths in metres, volumes and their squares leave the range of doubles. */
export const [SHORTEST, LONGEST] = [1e-30, 1e30];

/** The thinnest cell, as a share of the largest coordinate. */
const THINNEST = 1e-12;

export function readMesh(given: unknown): Cells {
  const mesh = readObject("mesh", given, ["corner", "x", "y", "z"]);
  const read = (name: string) => {
    countPoints(`mesh.${name}`, mesh[name], 1);
    runSync(checkFinite(`mesh.${name}`, mesh[name] as ArrayLike<number>));
    return Float64Array.from(mesh[name] as ArrayLike<number>);
  };
  const [corner, ...widths] = ["corner", "x", "y", "z"].map(read);
  expect(corner.length === 3, "mesh.corner.length", corner.length, "give east, north and up", "LENGTH_MISMATCH");
  const count = widths.reduce((all, { length }) => all * length, 1);
  expect(count <= MAX_POINTS, "The number of cells", count, `the limit is ${MAX_POINTS}`, "LIMIT_EXCEEDED");
  const planes = widths.map(planesOf);
  for (const [axis, own] of widths.entries()) {
    const name = `mesh.${"xyz"[axis]}`;
    expect(own.length > 0, `${name}.length`, 0, "give the width of at least one cell");
    const wrong = own.findIndex((width) => !(width >= SHORTEST && width <= LONGEST));
    expect(wrong < 0, `${name}[${wrong}]`, own[wrong], `give a width in metres, from ${SHORTEST} to ${LONGEST}`);
  }
  const extent = Math.max(...planes.map((own) => own[own.length - 1]));
  for (const [axis, own] of widths.entries()) {
    const thin = own.findIndex((width) => width < THINNEST * (extent + Math.abs(corner[axis])));
    const remedy = "that is too thin for the coordinates to tell its faces apart";
    expect(thin < 0, `mesh.${"xyz"[axis]}[${thin}]`, own[thin], remedy);
  }
  return { corner: [...corner], widths, planes, count, rounding: 4 * Number.EPSILON * extent };
}

/** Refuses values that are not one for each cell. */
export function checkCellCount(name: string, values: unknown, { count, widths }: Cells): void {
  const length = countPoints(name, values, 1);
  if (length === count) return;
  const shape = widths.map((own) => own.length).join(" × ");
  throw new FarfieldError(
    "LENGTH_MISMATCH",
    `${name} has ${length} values, and the mesh has ${count} cells (${shape}); give one for each.`,
  );
}

/** The numbers of the cells whose value is not zero. They go from south to north, so that a range of them is a slab. */
export function* cellsWith({ widths, count }: Cells, values: ArrayLike<number> | undefined): Work<Int32Array> {
  const [nx, ny, nz] = widths.map(({ length }) => length);
  const chosen = new Int32Array(count);
  let found = 0;
  for (let j = 0; j < ny; j++) {
    for (let k = 0; k < nz; k++)
      for (let cell = nx * (j + ny * k), end = cell + nx; cell < end; cell++)
        if (!values || values[cell]) chosen[found++] = cell;
    yield;
  }
  return found < count ? chosen.slice(0, found) : chosen;
}

/** For each cell, the entry of a table for its place along one axis. Cells' numbers go up by `step` along that. */
function lookUp(table: Float64Array, step: number, cells: Int32Array, into: Float64Array): void {
  for (let body = 0; body < cells.length; body++) into[3 * body] = table[((cells[body] / step) | 0) % table.length];
}

/** Three numbers for each of some cells, from a table for each axis. */
function* triplesOf(tables: readonly Float64Array[], cells: Int32Array): Work<Float64Array> {
  const triples = new Float64Array(3 * cells.length);
  yield* inStretches(cells.length, (first, end) => {
    for (let axis = 0, step = 1; axis < 3; step *= tables[axis++].length)
      lookUp(tables[axis], step, cells.subarray(first, end), triples.subarray(3 * first + axis));
  });
  return triples;
}

/** Some cells as bodies. */
export function* prismsOf({ widths, planes, rounding }: Cells, cells: Int32Array): Work<Bodies> {
  const halves = widths.map((own) => own.map((width) => width / 2));
  const centres = yield* triplesOf(
    halves.map((own, axis) => own.map((half, cell) => planes[axis][cell] + half)),
    cells,
  );
  const areAlike = halves.every((own) => own.every((half) => half === own[0]));
  return {
    centres,
    halfWidths: yield* triplesOf(halves, areAlike ? Int32Array.of(0) : cells),
    isFlat: false,
    snap: rounding,
  };
}

export function volumeOf({ halfWidths }: Bodies, body: number): number {
  const at = halfWidths.length === 3 ? 0 : 3 * body;
  return 8 * halfWidths[at] * halfWidths[at + 1] * halfWidths[at + 2];
}

export function massesOf(bodies: Bodies, cells: Int32Array, densities: ArrayLike<number>): Float64Array {
  const masses = new Float64Array(cells.length);
  for (let body = 0; body < cells.length; body++) masses[body] = densities[cells[body]] * volumeOf(bodies, body);
  const heavy = Math.max(masses.indexOf(Infinity), masses.indexOf(-Infinity));
  expect(
    heavy < 0,
    `densities[${cells[heavy]}]`,
    densities[cells[heavy]],
    "that cell's mass is beyond double precision",
    "OVERFLOW",
  );
  return masses;
}
