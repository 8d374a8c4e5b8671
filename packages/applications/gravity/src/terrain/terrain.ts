// The downward pull of a column of rock is Gρ·(∫∫1/r over its top − ∫∫1/r over its bottom). So the terrain effect is the
// potential of the cells' tops, which are level rectangles of one size, less that of a single rectangle at the base.
import { countPoints } from "@farfield/core";
import { expect, runTimed, together } from "@farfield/fmm/internal";
import { checkedSum } from "../checked.js";
import { exactRule, FINEST } from "../heuristics.js";
import { atPlace, expectSameJob, fillOnEdges, infoOf, type Job, readJob, scale } from "../job.js";
import { checkRoom, type Place } from "../operator.js";
import { type Fields, type GravityOutput, isTensor, unitFactorOf } from "../outputs.js";
import { type Problem, summed } from "../problem.js";
import { type Lattice, localStations, stationsInPlanes } from "../stations.js";
import type { ElevationGrid, TerrainOptions, TerrainOutput, TerrainResult } from "../types.js";
import { readGrid } from "./grid.js";

/** What each output is of the rectangles' potential. */
const OF_TOPS = { gz: "potential", gxz: "gx", gyz: "gy", gzz: "gz" } as const;

interface Ground extends ElevationGrid {
  readonly base: number;
}

/** Elevations keep their datum, so that a station on the ground is exactly there. */
function latticeOf({ west, south, cellWidth, cellHeight, columns, rows }: Ground): Lattice {
  const planes = (count: number, width: number) => new Float64Array(count + 1).map((_, plane) => plane * width);
  return {
    corner: [west, south, 0],
    planes: [planes(columns, cellWidth), planes(rows, cellHeight), new Float64Array(0)],
    rounding: 4 * Number.EPSILON * Math.max(columns * cellWidth, rows * cellHeight),
  };
}

/** The middle of each cell's top, and the root mean square of their heights. A cell without data has its top at the base. */
function topsOf({ cellWidth, cellHeight, columns, elevations, base }: Ground) {
  const centres = new Float64Array(3 * elevations.length);
  let squares = 0;
  for (let cell = 0; cell < elevations.length; cell++) {
    const top = Number.isNaN(elevations[cell]) ? base : elevations[cell];
    centres[3 * cell] = ((cell % columns) + 0.5) * cellWidth;
    centres[3 * cell + 1] = (Math.floor(cell / columns) + 0.5) * cellHeight;
    centres[3 * cell + 2] = -top;
    squares += (top - base) ** 2;
  }
  return { centres, relief: Math.sqrt(squares / elevations.length) };
}

/** A station over each cell with data, in local coordinates. */
function stationsOver({ elevations }: Ground, tops: Float64Array, height: number): Float64Array {
  if (height === 0 && !Array.prototype.some.call(elevations, Number.isNaN)) return tops;
  const stations = new Float64Array(tops.length);
  let end = 0;
  for (let cell = 0; cell < elevations.length; cell++) {
    if (Number.isNaN(elevations[cell])) continue;
    for (let axis = 0; axis < 3; axis++) stations[end++] = tops[3 * cell + axis] - (axis === 2 ? height : 0);
  }
  return end < stations.length ? stations.slice(0, end) : stations;
}

/** The stations on the rim of a top, or of the base, that the cell beside it does not continue. */
function stationsOnRims(ground: Ground, lattice: Lattice, stations: Float64Array): number[] {
  const { columns, rows, elevations, base } = ground;
  return stationsInPlanes(lattice, stations, 1, ([xs, ys], station) => {
    const isLevel = (elevation: number) => Number(Math.abs(elevation + stations[3 * station + 2]) <= lattice.rounding);
    const sheetAt = (i: number, j: number) =>
      Math.min(i, j) < 0 || i >= columns || j >= rows || Number.isNaN(elevations[i + columns * j])
        ? 0
        : isLevel(elevations[i + columns * j]) - isLevel(base);
    return new Set(ys.flatMap((j) => xs.map((i) => sheetAt(i, j)))).size > 1;
  });
}

function counterweightOf(
  place: Place,
  ground: Ground,
  relief: number,
  problem: Problem,
): NonNullable<Problem["counterweight"]> {
  const { cellWidth, cellHeight, columns, rows, base } = ground;
  const halfWidths = Float64Array.of((columns * cellWidth) / 2, (rows * cellHeight) / 2, 0);
  const bodies = { ...problem.bodies, centres: halfWidths.with(2, -base), halfWidths };
  const masses = Float64Array.of(4 * halfWidths[0] * halfWidths[1]);
  const reach = Math.max(2 * Math.PI * relief, 16 * Math.max(cellWidth, cellHeight));
  return {
    reach,
    share: (2 * Math.PI * relief) / reach,
    *addTo(fields, stations) {
      const alone = { ...place, cluster: undefined };
      const own = yield* summed(
        alone,
        { ...problem, bodies, masses, stations },
        { hasExtent: true, near: exactRule(FINEST) },
      );
      for (const [name, values] of Object.entries(fields))
        for (let station = 0; station < values.length; station++) values[station] -= own[name][station];
    },
  };
}

function* sumTerrain(
  job: Job,
  place: Place,
  ground: Ground,
  { density, stations: given, height = 0 }: TerrainOptions<TerrainOutput>,
) {
  const { tolerance, cluster } = job;
  const { elevations, cellWidth, cellHeight, base, west, south } = ground;
  const names = job.outputs as TerrainOutput[];
  yield { stage: "cells", from: 0, to: 0 };
  checkRoom(
    place,
    elevations.length / (cluster?.size ?? 1),
    given ? given.length / 3 : elevations.length,
    names.length,
  );
  const [lattice, { centres, relief }] = [latticeOf(ground), topsOf(ground)];
  const stations = given ? yield* localStations(lattice, given) : stationsOver(ground, centres, height);
  yield* expectSameJob(cluster, [names, tolerance, density, base], { grid: centres, stations });
  const onEdge = given && names.some(isTensor) ? stationsOnRims(ground, lattice, stations) : [];

  const halfWidths = Float64Array.of(cellWidth / 2, cellHeight / 2, 0);
  // Ground that lies at the base everywhere has no mass.
  const bodies = {
    centres: relief > 0 ? centres : new Float64Array(0),
    halfWidths,
    isFlat: true,
    snap: lattice.rounding,
  };
  const masses = new Float64Array(bodies.centres.length / 3).fill(cellWidth * cellHeight);
  const outputs: GravityOutput[] = names.map((name) => OF_TOPS[name]);
  const tops: Problem = { bodies, masses, stations, outputs, tolerance, onEdge };
  const problem = relief > 0 ? { ...tops, counterweight: counterweightOf(place, ground, relief, tops) } : tops;
  const outcome = yield* checkedSum(place, problem, "fmm");
  outcome.operator.dispose();

  const fields: Fields = Object.fromEntries(
    names.map((name) => [name, scale(outcome.fields[OF_TOPS[name]], density * unitFactorOf(name))]),
  );
  fillOnEdges(fields, names, onEdge, Number.NaN);
  if (given) stations.set(given);
  else
    for (let at = 0; at < stations.length; at += 3)
      stations.set([stations[at] + west, stations[at + 1] + south, 0 - stations[at + 2]], at);
  const verdict = { ...outcome.verdict, output: names[outputs.indexOf(outcome.verdict.output)] };
  const own = {
    method: "fmm",
    cells: masses.length,
    order: outcome.operator.settings.far?.order ?? 0,
    verdict,
  } as const;
  return { ...fields, stations, onEdge, info: infoOf(job, place, { ...own, onEdge, onEdgeValue: Number.NaN }) };
}

/**
 * The gravity of the rock between a base level and the ground, where each cell of an elevation grid is a flat-topped
 * column. The Earth is taken as flat.
 *
 * @example
 * ```ts
 * const grid = { west: 0, south: 0, cellWidth: 30, cellHeight: 30, columns: 2, rows: 1, elevations: [120, 135] };
 * const { gz } = await terrainEffect({ grid, density: 2670 });
 * ```
 */
export async function terrainEffect<const Output extends TerrainOutput = "gz">(
  options: TerrainOptions<Output>,
): Promise<TerrainResult<Output>> {
  const result: unknown = await together(options, async () => {
    const job = readJob(
      options,
      ["grid", "density", "base", "stations", "height"],
      Object.keys(OF_TOPS) as TerrainOutput[],
    );
    const { density, base = 0, height = 0, stations } = options;
    expect(Number.isFinite(density), "density", density, "give kg/m³, such as 2670");
    for (const [name, value] of Object.entries({ base, height }))
      expect(Number.isFinite(value) && Math.abs(value) <= 1e9, name, value, "give metres, up to 1e9");
    if (stations !== undefined) countPoints("stations", stations, 3);
    expect(
      !stations || options.height === undefined,
      "height",
      height,
      "stations have their own, so leave it out",
      "UNSUPPORTED",
    );
    const ground = { ...readGrid(options.grid), base };
    return runTimed(
      atPlace(job, (place) => sumTerrain(job, place, ground, options)),
      job,
    );
  });
  return result as TerrainResult<Output>;
}
