// The frame of the routines that integrate over pairs of sites, with one pair in each lane.
import {
  defineRoutine,
  MAX_LANES,
  type ParametersOf,
  type Routine,
  type Vector,
  type VectorLike,
  vector,
} from "@farfield/codegen";
import { home } from "../home.js";
import { RECORD } from "../sites.js";
import { Arithmetic, type Scalar, type Triple } from "./arithmetic.js";

/** The integers of a job: a test site, a trial panel, and the piece of each that is integrated over. */
export const JOB = 4;
export const TASK_JOBS = 32;
/** A piece is a triangle in barycentric coordinates: a corner and the two edges from it. */
export const PIECE = 6;
/** The doubles of a rule's node: its place in the test piece and in the trial piece, its weight, and that in the error. */
export const NODE = 6;
export const THREAD_SCRATCH = 2 * (RECORD + PIECE) * MAX_LANES;

/**
 * The results of a job are means over both sites of f(x)·K·g(y). K is the kernel of a single or of a double layer, and f
 * and g are each 1, the second barycentric coordinate or the third. A result's parts follow each other, and after all of
 * those comes an error for each layer.
 */
export const momentOf = (layer: number, test: number, trial: number): number => 9 * layer + 3 * test + trial;
export const MOMENTS = 18;

const signature = {
  jobs: "ints",
  count: "int",
  tests: "reals",
  trials: "reals",
  pieces: "reals",
  rule: "reals",
  ruleLength: "int",
  /** A rule on [0, 1], as node, weight, node, weight … */
  line: "reals",
  lineLength: "int",
  wavenumberRe: "real",
  wavenumberIm: "real",
  /** A point closer than this to a panel's plane lies in it. */
  rounding: "real",
  /** A run of `stride` doubles for each result. */
  results: "reals",
  stride: "int",
  scratch: "reals",
} as const;

export type JobRoutine = Routine<typeof signature>;

/** Which of the routines is meant. A slope is taken at points only. */
export interface Variant {
  readonly isSlope: boolean;
  readonly isWave: boolean;
}

/** A pair of sites, as a routine sees it. */
export interface Pair extends Variant {
  readonly math: Arithmetic;
  readonly given: ParametersOf<typeof signature>;
  /** The trial panel's edges from its first corner, and its normal. */
  readonly edges: readonly Triple[];
  readonly normal: Triple;
  /** The test site's. */
  readonly direction: Triple;
  /** i times the wavenumber. */
  readonly ik: Scalar;
}

/** 4π times the kernels at one node of the rule: for each layer, times the three functions g. */
export type Integrand = (x: Triple, trialPlace: readonly Vector[]) => readonly (readonly Scalar[])[];

/** Two rules may agree by chance in one integral. So the error is that of two: a plain one, and one with lopsided weights. */
const SKEW = [-0.2, 1.7, 0.9];

/**
 * A routine that applies a rule to an integrand, whose x is measured from the trial panel's first corner.
 *
 * On strips, the test piece is a trapezoid: at (a, b) in the unit square, its second edge is scaled by h₀ + a·h₁, and the
 * trial piece holds those two numbers. In place of a trial place, a node has a weight in a second pair of errors.
 */
export function jobRoutine(
  name: string,
  variant: Variant,
  integrandOf: (pair: Pair) => Integrand,
  isOnStrips = false,
): JobRoutine {
  return defineRoutine({ name, home, signature }, (code, given) => {
    const { jobs, count, pieces, rule, results, stride } = given;
    const [{ lanes }, math, parts] = [code.machine, new Arithmetic(code), variant.isWave ? 2 : 1];
    const scratch = code.let(given.scratch.at(code.thread.times(THREAD_SCRATCH)));
    const tables = [given.tests, given.trials, pieces, pieces];
    const [widths, starts] = [
      [RECORD, RECORD, PIECE, PIECE],
      [0, RECORD, 2 * RECORD, 2 * RECORD + PIECE],
    ];

    code.for(code.task.times(TASK_JOBS), count.min(code.task.plus(1).times(TASK_JOBS)), lanes, (first) => {
      code.for(0, lanes, 1, (lane) => {
        const job = code.let(jobs.at(first.plus(lane).min(count.minus(1)).times(JOB)));
        for (const [field, table] of tables.entries()) {
          const from = code.let(table.at(job.get(field).times(widths[field])));
          for (let at = 0; at < widths[field]; at++)
            code.store(scratch.at(lane.plus((starts[field] + at) * lanes)), from.get(at));
        }
      });
      const [test, trial, testPiece, trialPiece] = widths.map((length, field) =>
        Array.from({ length }, (_, at) => scratch.vector((starts[field] + at) * lanes)),
      );
      const origin = math.kept([0, 1, 2].map((axis) => test[axis].minus(trial[axis])));
      const integrand = integrandOf({
        ...{ ...variant, math, given, edges: [trial.slice(3, 6), trial.slice(6, 9)], normal: trial.slice(9) },
        ...{ direction: test.slice(9), ik: math.kept([given.wavenumberIm.times(-1), given.wavenumberRe]) },
      });
      const sums = Array.from({ length: MOMENTS }, () => math.kept(new Array(parts).fill(0)));
      const errors = Array.from({ length: isOnStrips ? 4 : 2 }, () => math.kept([0, 0]));

      code.for(0, given.ruleLength, 1, (index) => {
        const node = code.let(rule.at(index.times(NODE)));
        const height = code.let(isOnStrips ? trialPiece[0].plusProduct(node.get(0), trialPiece[1]) : vector(1));
        const scaled = (at: number) => (isOnStrips ? height.times(node.get(at)) : vector(node.get(at)));
        const placeIn = (piece: readonly Vector[], a: VectorLike, b: VectorLike) =>
          math.kept([0, 1].map((k) => piece[k].plusProduct(a, piece[2 + k]).plusProduct(b, piece[4 + k])));
        const place = placeIn(testPiece, node.get(0), scaled(1));
        const trialPlace = isOnStrips ? [] : placeIn(trialPiece, node.get(2), node.get(3));
        const x = math.kept(
          origin.map((start, axis) =>
            start.plusProduct(place[0], test[3 + axis]).plusProduct(place[1], test[6 + axis]),
          ),
        );
        const weights = math.kept([scaled(4), ...(variant.isSlope ? [] : place.map((u) => u.times(scaled(4))))]);
        const skew = code.let(vector(SKEW[0]).plusProduct(place[0], SKEW[1]).plusProduct(place[1], SKEW[2]));
        const checks = math.kept((isOnStrips ? [5, 2] : [5]).map(scaled));
        for (const [layer, values] of integrand(x, trialPlace).entries()) {
          for (const [g, value] of values.entries())
            for (const [f, weight] of weights.entries()) math.add(sums[momentOf(layer, f, g)], weight, value);
          const mixed = values[0][0]
            .times(SKEW[0])
            .plusProduct(values[1][0], SKEW[2])
            .plusProduct(values[2][0], SKEW[1]);
          const both = math.kept([values[0][0], mixed.times(skew)]);
          for (const [kind, check] of checks.entries()) math.add(errors[2 * kind + layer], check, both);
        }
      });
      for (const [index, sum] of [...sums.flat(), ...errors.map(([a, b]) => a.abs().plus(b.abs()))].entries())
        code.store(results.at(stride.times(index).plus(first)), sum.times(1 / (4 * Math.PI)));
    });
  });
}

/** Makes each variant of a routine once. */
export function variantsOf(name: string, integrandOf: (pair: Pair) => Integrand): (variant: Variant) => JobRoutine {
  const all = [0, 1, 2, 3].map((bits) => jobRoutine(name, { isSlope: bits % 2 > 0, isWave: bits > 1 }, integrandOf));
  return ({ isSlope, isWave }) => all[Number(isSlope) + 2 * Number(isWave)];
}
