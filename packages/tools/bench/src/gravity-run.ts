// One process of `pnpm bench --gravity`. It makes one call, and prints what it measured as JSON.
import { gravity, terrainEffect } from "@farfield/gravity";
import { pickRows, relativeError, sampleIndices, seededRandom } from "@farfield/testing";
import { peakBytes } from "./peak-memory.js";

export interface GravityJob {
  readonly kind: "fmm" | "prism" | "terrain";
  /** The cells along each axis. */
  readonly side: number;
  readonly tolerance: number;
  readonly threads: number;
}

export type GravityFigures = Record<"cells" | "stations" | "seconds" | "error" | "peak", number>;

const SAMPLE = 200;

const { kind, side, tolerance, threads }: GravityJob = JSON.parse(process.argv[2]);
const random = seededRandom(1);

/** A cube of random densities of both signs, with stations scattered over its top face. */
async function ofModel(): Promise<GravityFigures> {
  const widths = new Array<number>(side).fill(25);
  const mesh = { corner: [5e5, 6e6, 0], x: widths, y: widths, z: widths };
  const densities = new Float64Array(side ** 3).map(() => 1000 * (random() - 0.5));
  const stations = new Float64Array(3 * side ** 2).map(
    (_, at) => mesh.corner[at % 3] + (at % 3 < 2 ? 25 * side * random() : 0),
  );
  const rows = sampleIndices(side ** 2, SAMPLE, random);
  const sizes = { cells: side ** 3, stations: side ** 2 };
  const atSample = { mesh, densities, stations: pickRows(stations, rows, 3), method: "prism", threads } as const;
  if (kind === "prism") {
    const { info } = await gravity({ ...atSample, tolerance });
    return {
      ...sizes,
      seconds: (info.timings.P2P * side ** 2) / rows.length,
      error: info.estimatedError,
      peak: peakBytes(),
    };
  }
  const { gz, info } = await gravity({ mesh, densities, stations, tolerance, threads });
  const peak = peakBytes();
  return {
    ...sizes,
    seconds: info.seconds,
    error: relativeError(pickRows(gz, rows, 1), (await gravity(atSample)).gz),
    peak,
  };
}

/** Mountains with ridges and rough ground, in cells of 30 m. The error is against a sum at a far smaller tolerance. */
async function ofTerrain(): Promise<GravityFigures> {
  const elevations = new Float64Array(side ** 2).map((_, cell) => {
    const [x, y] = [cell % side, Math.floor(cell / side)];
    return 800 + 500 * Math.sin(x / 90) * Math.cos(y / 130) + 100 * Math.sin(x / 11 + y / 17) + 5 * random();
  });
  const grid = { west: 5e5, south: 6e6, cellWidth: 30, cellHeight: 30, columns: side, rows: side, elevations };
  const { gz, stations, info } = await terrainEffect({ grid, density: 2670, tolerance, threads });
  const [peak, rows] = [peakBytes(), sampleIndices(gz.length, SAMPLE, random)];
  const exact = await terrainEffect({
    grid,
    density: 2670,
    stations: pickRows(stations, rows, 3),
    tolerance: 1e-8,
    threads,
  });
  return {
    cells: side ** 2,
    stations: gz.length,
    seconds: info.seconds,
    error: relativeError(pickRows(gz, rows, 1), exact.gz),
    peak,
  };
}

console.log(JSON.stringify(await (kind === "terrain" ? ofTerrain() : ofModel())));
