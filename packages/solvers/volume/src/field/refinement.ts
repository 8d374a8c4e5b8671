import { type Cluster, FarfieldError, type Work, within } from "@farfield/core";
import type { Basis } from "../chebyshev/basis.js";
import { DEEPEST, MOST_CELLS, MOST_COEFFICIENTS, usualCells } from "../heuristics.js";
import type { Frame } from "./frame.js";
import { Octree } from "./octree.js";
import { type Sampler, type Samples, sampleCells, showPoint } from "./sampling.js";
import { largestOf, lengthOf, normOf, normsOf, type Series, tailOf } from "./series.js";

/** How deep cells may be. Without `maxDepth`, as deep as a usual number of them allows. */
export interface Depths {
  readonly minDepth: number;
  readonly maxDepth: number | undefined;
}

/** Splits cells within the limits of one job. */
export class Refiner {
  /** No cell of this level is split. It falls when the usual number of cells is reached. */
  private limit: number;
  private readonly depths: Depths;
  private readonly pitch: number;
  private readonly usual: number;

  /** `pitch` is the number of coefficients in a cell. A job that `"solves"` needs many sums, and gets fewer cells. */
  constructor(depths: Depths, pitch: number, job?: "solves") {
    [this.depths, this.pitch, this.limit] = [depths, pitch, depths.maxDepth ?? DEEPEST];
    this.usual = usualCells(job ? 4 * pitch : pitch);
  }

  stopAt(depth: number): void {
    this.limit = Math.min(this.limit, depth);
  }

  /** The first cells: an even octree, and those of the samplers that are fields. */
  start(frame: Frame, samplers: readonly (Sampler | undefined)[]): Octree {
    const { minDepth } = this.depths;
    this.expectRoom(
      frame.divisions.reduce((all, count) => all * count, 8 ** minDepth),
      `A depth of ${minDepth}`,
    );
    let cells = Octree.uniform(frame, minDepth);
    for (const sampler of samplers) if (sampler?.cells) cells = cells.merged(sampler.cells);
    this.expectRoom(cells.count, "Merging the fields");
    return cells;
  }

  /** With the cells split that are rough and may be. The same octree if there are none. */
  split(cells: Octree, isRough: (cell: number) => boolean): Octree {
    const rough = [...cells.leaves.keys()].filter(isRough);
    for (; ; this.limit--) {
      const allowed = rough.filter((cell) => cells.levelOf(cell) < this.limit);
      if (allowed.length === 0) return cells;
      const { maxDepth } = this.depths;
      const fits = (count: number) =>
        maxDepth === undefined ? count <= this.usual : this.expectRoom(count, `maxDepth ${maxDepth}`);
      const finer = fits(cells.count + 7 * allowed.length) && cells.refined(allowed);
      if (finer && fits(finer.count)) return finer;
    }
  }

  private expectRoom(count: number, cause: string): true {
    const most = Math.min(MOST_CELLS, Math.floor(MOST_COEFFICIENTS / this.pitch));
    if (count <= most) return true;
    const problem = `${cause} takes ${count} cells or more, and the limit at this degree is ${most}`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; use a lower depth or degree.`);
  }
}

/** Samples, splits the cells that `judge` calls rough, and goes on until it calls none so or they may not be split. */
export function* resolve(
  sampler: Sampler,
  start: { cells: Octree; basis: Basis; earlier?: Samples | undefined },
  { refiner, cluster }: { refiner: Refiner; cluster?: Cluster | undefined },
  judge: (samples: Samples) => (cell: number) => boolean,
): Work<Samples> {
  for (let { cells, earlier } = start, left = 1; ; left *= 0.75) {
    earlier = yield* within(1 - left, 1 - 0.75 * left, sampleCells(sampler, cells, start.basis, { earlier, cluster }));
    cells = refiner.split(cells, judge(earlier));
    if (cells === earlier.cells) return earlier;
  }
}

/** The rule of Malhotra and Biros: a cell is rough if its tail is above a share of the largest value anywhere. */
export const byTail = (tolerance: number) => (samples: Samples) => {
  const allowed = tolerance * largestOf(samples.largest);
  return (cell: number) => tailOf(samples, cell) > allowed;
};

/** What the tails of a field say about its relative L2 error, and which cells have more than their share of one. */
export function tailsOf(series: Series): { error: number; areAbove(allowed: number): (cell: number) => boolean } {
  const [tails, norm] = [normsOf(series, "tail"), normOf(series) || 1];
  const error = lengthOf(tails) / norm;
  return {
    error,
    areAbove: (allowed) => (cell) => error > allowed && tails[cell] > (allowed * norm) / Math.sqrt(tails.length),
  };
}

/** The sentence for a tolerance that a depth limit has kept out of reach. `worst` is the cell that is most to blame. */
export function depthWarning(name: string, cells: Octree, worst: number, error: number, tolerance: number): string {
  const place = showPoint(cells.axesOf(worst, new Float64Array(1)).map(([x]) => x));
  const cause = `${name} is not resolved near ${place}, where refinement stopped at depth ${cells.levelOf(worst)}`;
  const effect = `the error is about ${error.toExponential(1)} and not ${tolerance.toExponential(0)}`;
  return `${cause}, so ${effect}; smooth any jump there, or raise maxDepth.`;
}

/** The place of the largest value. */
export const worstOf = (values: Float64Array): number => values.indexOf(largestOf(values));
