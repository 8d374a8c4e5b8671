import { type Expression, splitCoefficient } from "./expression/expression.js";
import { Lowering } from "./expression/lowering.js";
import type { Code } from "./program/code.js";
import { MAX_LANES } from "./program/machine.js";
import { defineRoutine, type ParametersOf, type Routine } from "./program/routine.js";
import { type Int, int, type Reals, type Vector, vector } from "./program/values.js";

/** What a pair loop computes. */
export interface PairFormula {
  readonly dimension: number;
  /** How many strength and parameter symbols the expressions use. */
  readonly strengthCount: number;
  readonly parameterCount: number;
  /** What one source adds to each component of a target's result, at any distance but zero, where it adds nothing. */
  readonly results: readonly Expression[];
  /** The relative error allowed in roots and functions. */
  readonly accuracy: number;
  /**
   * The side whose points are taken relative to the centre of an entry. The other side is then a template around the
   * origin. Subtracting the centre from nearby points is exact, where adding it to the template would round.
   */
  readonly centred: "sources" | "targets";
  /** See {@link Routine.home}. */
  readonly home?: string | undefined;
}

/**
 * The arguments of a pair loop. Points, strengths and results hold one run of `stride` doubles for each component.
 *
 * - Task t does the rows from `tasks[t]` up to `tasks[t + 1]`.
 * - A row is five integers: its first target, their count, its first result, its first entry and the end of those.
 * - An entry is four integers: its first source, their count, its first strength and its place in `centres`.
 * - `shared` is 1 if sources and targets are the same points, and `diameter` bounds every distance.
 * - `scratch` has `PAIR_SCRATCH` doubles for each thread.
 */
export const pairSignature = {
  tasks: "ints",
  rows: "ints",
  entries: "ints",
  targets: "reals",
  targetStride: "int",
  sources: "reals",
  sourceStride: "int",
  strengths: "reals",
  strengthStride: "int",
  results: "reals",
  resultStride: "int",
  centres: "reals",
  parameters: "reals",
  scratch: "reals",
  shared: "int",
  diameter: "real",
} as const;

/** The scratch space of one thread: a vector, on a cache line of its own. */
export const PAIR_SCRATCH = 2 * MAX_LANES;

/** Sources are summed in runs of at most this many, which keeps rounding errors and repeated work small. */
const RUN = 256;
const SMALLEST_NORMAL = 2 ** -1022;

type Arguments = ParametersOf<typeof pairSignature>;
const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));

/** One vector of targets, with a run of sources in front of it. */
interface Run {
  readonly targets: readonly Vector[];
  readonly centre: readonly Vector[];
  readonly positions: readonly Reals[];
  readonly strengths: readonly Reals[];
  readonly parameters: readonly Vector[];
  readonly first: Int;
  readonly end: Int;
  readonly sums: readonly Vector[];
}

/**
 * Sums a run. The quick loop takes no care of zero or tiny distances and returns the smallest r² it met; the careful
 * loop is right for all of them, and gives NaN where r² underflows.
 */
function sumRun(code: Code, formula: PairFormula, run: Run, careful: boolean): Vector {
  const terms = formula.results.map((result) => splitCoefficient(result)[1]);
  const closest = code.let(vector(Infinity));
  for (const sum of run.sums) code.set(sum, vector(0));
  code.for(run.first, run.end, 1, (source) => {
    const offsets = run.targets.map((target, axis) => {
      const position = vector(run.positions[axis].get(source));
      return code.let(target.minus(formula.centred === "sources" ? position.minus(run.centre[axis]) : position));
    });
    const [dx, ...others] = offsets;
    const square = code.let(others.reduce((sum, offset) => sum.plusProduct(offset, offset), dx.times(dx)));
    if (careful) code.set(square, square.below(SMALLEST_NORMAL).choose(NaN, square));
    else code.set(closest, closest.min(square));
    const strengths = run.strengths.map((component) => vector(component.get(source)));
    const { parameters } = run;
    const bindings = { offsets, squaredDistance: square, strengths, parameters, accuracy: formula.accuracy };
    const pair = new Lowering(code, { ...bindings, inRange: !careful }, terms);
    const coincident = careful && code.let(others.reduce((all, offset) => all.and(offset.equals(0)), dx.equals(0)));
    run.sums.forEach((sum, component) => {
      const next = pair.addTo(sum, terms[component]);
      code.set(sum, coincident ? coincident.choose(sum, next) : next);
    });
  });
  return closest;
}

/** What the entries of a row add to the vector of targets that starts at `target`. */
function sumEntries(code: Code, formula: PairFormula, given: Arguments, row: Int, target: Int): Vector[] {
  const { dimension, strengthCount, parameterCount } = formula;
  const { lanes, estimate } = code.machine;
  const range = estimate?.range ?? 1 / SMALLEST_NORMAL;
  const tooWide = code.let(vector(Math.sqrt(range)).below(given.diameter).any());
  const parameters = times(parameterCount, (index) => code.let(vector(given.parameters.get(index))));
  const totals = formula.results.map(() => code.let(vector(0)));
  const sums = formula.results.map(() => code.let(vector(0)));
  // Where the targets meet themselves among the sources, the quick loop would be wasted.
  const ownFirst = code.let(given.shared.choose(target, -lanes));
  const ownEnd = code.let(ownFirst.plus(lanes));

  code.for(given.rows.at(row).get(3), given.rows.at(row).get(4), 1, (index) => {
    const entry = code.let(given.entries.at(index.times(4)));
    const centre = times(dimension, (axis) => code.let(vector(given.centres.at(entry.get(3)).get(axis))));
    const targets = times(dimension, (axis) => {
      const position = given.targets.at(given.targetStride.times(axis)).vector(target);
      return code.let(formula.centred === "targets" ? position.minus(centre[axis]) : position);
    });
    const first = code.let(entry.get(0));
    const last = code.let(first.plus(entry.get(1)));
    const positions = times(dimension, (axis) => code.let(given.sources.at(given.sourceStride.times(axis))));
    const strengths = times(strengthCount, (component) =>
      code.let(given.strengths.at(given.strengthStride.times(component).plus(entry.get(2)).minus(first))),
    );
    code.while(first.below(last), () => {
      const limit = code.let(first.below(ownFirst).choose(ownFirst, first.below(ownEnd).choose(ownEnd, last)));
      const end = code.let(code.let(limit.min(last)).min(first.plus(RUN)));
      const run = { targets, centre, positions, strengths, parameters, first, end, sums };
      const careful = code.let(tooWide.or(first.below(ownEnd).and(ownFirst.below(end))));
      code.if(careful.equals(0), () => {
        const closest = sumRun(code, formula, run, false);
        code.set(careful, closest.below(1 / range).any());
      });
      code.if(careful, () => sumRun(code, formula, run, true));
      for (const [component, total] of totals.entries()) code.set(total, total.plus(sums[component]));
      code.set(first, end);
    });
  });
  return totals;
}

function pairLoopBody(code: Code, formula: PairFormula, given: Arguments): void {
  const { lanes } = code.machine;
  const scratch = code.let(given.scratch.at(code.thread.times(PAIR_SCRATCH)));
  code.for(given.tasks.get(code.task).times(5), given.tasks.get(code.task.plus(1)).times(5), 5, (row) => {
    const [firstTarget, count, firstResult] = times(3, (field) => code.let(given.rows.at(row).get(field)));
    code.for(0, count, lanes, (done) => {
      const totals = sumEntries(code, formula, given, row, code.let(firstTarget.plus(done)));
      const used = code.let(int(lanes).min(count.minus(done)));
      totals.forEach((total, component) => {
        const scaled = code.let(total.times(splitCoefficient(formula.results[component])[0]));
        const result = code.let(given.results.at(given.resultStride.times(component).plus(firstResult).plus(done)));
        // The lanes past the end of a row belong to another task.
        const addSome = () => {
          code.store(scratch, scaled);
          code.for(0, used, 1, (lane) => code.store(result.at(lane), result.get(lane).plus(scratch.get(lane))));
        };
        code.if(used.equals(lanes), () => code.store(result, result.vector(0).plus(scaled)), addSome);
      });
    });
  });
}

const loops = new Map<string, Routine<typeof pairSignature>>();

/** The routine that adds up a formula over a table of pairs, with one target in each lane. */
export function pairLoop(formula: PairFormula): Routine<typeof pairSignature> {
  const { dimension, strengthCount, parameterCount, results, accuracy, centred, home } = formula;
  const key = [dimension, strengthCount, parameterCount, accuracy, centred, results.map(({ id }) => id), home].join(
    " ",
  );
  const loop =
    loops.get(key) ??
    defineRoutine({ name: "pairs", home, signature: pairSignature }, (code, given) =>
      pairLoopBody(code, formula, given),
    );
  loops.set(key, loop);
  return loop;
}
