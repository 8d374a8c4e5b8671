// Stations in a mesh's local coordinates, and those of them that lie on its edges.
import { checkFinite, inStretches, type Work } from "@farfield/core";
import { expect } from "@farfield/fmm/internal";
import { type Cells, LONGEST } from "./cells.js";

/** What stations are placed against. An axis may have no planes. */
export type Lattice = Pick<Cells, "corner" | "planes" | "rounding">;

/** The cell that holds a coordinate, or that ends at it: −1 up to the first plane, and their count beyond the last. */
export function cellBefore(planes: Float64Array, x: number): number {
  let [low, high] = [-1, planes.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (planes[middle] < x) low = middle;
    else high = middle;
  }
  return low;
}

/** Moves east, north and up into the local coordinates. A station that only rounding keeps from a plane is put in it. */
export function* localStations({ corner, planes, rounding }: Lattice, given: ArrayLike<number>): Work<Float64Array> {
  yield* checkFinite("stations", given);
  const local = new Float64Array(given.length);
  yield* inStretches(given.length / 3, (first, end) => {
    for (let axis = 0; axis < 3; axis++) {
      const [own, reach] = [planes[axis], 4 * (rounding + Number.EPSILON * Math.abs(corner[axis]))];
      for (let at = 3 * first + axis; at < 3 * end; at += 3) {
        const x = axis === 2 ? corner[axis] - given[at] : given[at] - corner[axis];
        if (Math.abs(x) > LONGEST)
          expect(false, `stations[${at}]`, given[at], `give metres, within ${LONGEST} of the model`);
        const next = own[cellBefore(own, x - reach) + 1];
        local[at] = next <= x + reach ? next : x;
      }
    }
  });
  return local;
}

/** For each axis, the cells on the two sides of a station. They are the same unless it lies in a plane. */
type Around = readonly (readonly number[])[];

/** The stations that lie in a number of planes, or in more, and pass a test. */
export function stationsInPlanes(
  { planes }: Lattice,
  stations: Float64Array,
  least: number,
  test: (around: Around, station: number) => boolean,
): number[] {
  const [found, before] = [[] as number[], [0, 0, 0]];
  for (let station = 0; 3 * station < stations.length; station++) {
    let inPlanes = 0;
    for (let axis = 0; axis < 3; axis++) {
      before[axis] = cellBefore(planes[axis], stations[3 * station + axis]);
      if (planes[axis][before[axis] + 1] === stations[3 * station + axis]) inPlanes++;
    }
    const sides = (cell: number, axis: number) => [
      cell,
      cell + Number(planes[axis][cell + 1] === stations[3 * station + axis]),
    ];
    if (inPlanes >= least && test(before.map(sides), station)) found.push(station);
  }
  return found;
}

/** The values of the eight cells around a station, with x as the lowest bit of their number. Outside they are zero. */
function octants({ widths }: Cells, [xs, ys, zs]: Around, values: ArrayLike<number> | undefined): number[] {
  const [nx, ny, nz] = widths.map(({ length }) => length);
  const at = (i: number, j: number, k: number) =>
    Math.min(i, j, k) < 0 || i >= nx || j >= ny || k >= nz ? 0 : Number(values?.[i + nx * (j + ny * k)] ?? 1);
  return zs.flatMap((k) => ys.flatMap((j) => xs.map((i) => at(i, j, k))));
}

/** The stations at which the tensor is infinite: those on an edge whose four cells do not cancel each other there. */
export const stationsOnEdges = (cells: Cells, stations: Float64Array, densities: ArrayLike<number>): number[] =>
  stationsInPlanes(cells, stations, 2, (around) => {
    const own = octants(cells, around, densities);
    return [1, 2, 4].some((along) => {
      const [a, b] = [1, 2, 4].filter((bit) => bit !== along);
      return [0, along].some((at) => own[at] - own[at + a] !== own[at + b] - own[at + a + b]);
    });
  });

/** The stations at which it is infinite for some densities in the active cells. */
export const stationsOnAnyEdge = (
  cells: Cells,
  stations: Float64Array,
  active: ArrayLike<number> | undefined,
): number[] => stationsInPlanes(cells, stations, 2, (around) => octants(cells, around, active).some(Boolean));
