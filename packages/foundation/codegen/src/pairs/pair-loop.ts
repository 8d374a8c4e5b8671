import { partial } from "../expression/derivative.js";
import { constant, type Expression, strength } from "../expression/expression.js";
import { splitInvariant } from "../expression/inspect.js";
import { Lowering } from "../expression/lowering.js";
import { addLanes } from "../program/add-lanes.js";
import type { Code } from "../program/code.js";
import { defineRoutine, type Routine } from "../program/routine.js";
import { type Int, int, type Mask, type Reals, type Vector, vector } from "../program/values.js";
import { KEPT_SOURCES, type PairArguments, type PairFormula, pairSignature, ROW_LENGTH, times } from "./formula.js";
import { eachRun, loadParameters, type Run } from "./run.js";

/** Sources are summed in runs of at most this many, which keeps rounding errors and repeated work small. */
const RUN = 256;

/** One vector of targets. */
interface Block {
  readonly entryRange: readonly Int[];
  readonly target: Int;
  /** Adds to one component of the targets' results. */
  add(component: Int | number, value: Vector): void;
  /** The thread's scratch space. */
  readonly scratch: Reals;
}

/** Adds what a source at zero distance gives, straight to the results. */
function addLimits(
  code: Code,
  formula: PairFormula,
  given: PairArguments,
  block: Block,
  run: Run,
  source: Int,
  lanes: Mask,
) {
  const { strengthCount, results } = formula;
  code.if(given.hasLimits.and(lanes.any()), () => {
    code.for(0, given.densities.times(strengthCount), 1, (row) => {
      const value = code.let(run.strengthsOf(row).get(source));
      const limits = code.let(given.limits.at(row.modulo(strengthCount).times(results.length)));
      code.for(0, results.length, 1, (result) => {
        block.add(
          row.over(strengthCount).times(results.length).plus(result),
          lanes.choose(limits.get(result).times(value), 0),
        );
      });
    });
  });
}

/** Sums one density, with its totals in registers. */
function sumOne(code: Code, formula: PairFormula, given: PairArguments, block: Block, scales: readonly Vector[]): void {
  const terms = formula.results.map((result) => splitInvariant(result)[1]);
  const [totals, sums] = times(2, () => terms.map(() => code.let(vector(0))));
  eachRun(code, formula, given, { ...block, length: RUN }, (run) => {
    const start = () => {
      for (const sum of sums) code.set(sum, vector(0));
    };
    run.eachPair(terms, times(formula.strengthCount, run.strengthsOf), start, (pair, source, coincident) => {
      sums.forEach((sum, component) => {
        const next = pair.addTo(sum, terms[component]);
        code.set(sum, coincident ? coincident.choose(sum, next) : next);
      });
      if (coincident) addLimits(code, formula, given, block, run, source, coincident);
    });
    for (const [component, total] of totals.entries()) code.set(total, total.plus(sums[component]));
  });
  for (const [component, total] of totals.entries()) block.add(component, total.times(scales[component]));
}

/** Sums many densities: writes down the kernel's matrix for a run of sources, then multiplies each density by it. */
function sumMany(
  code: Code,
  formula: PairFormula,
  given: PairArguments,
  block: Block,
  scales: readonly Vector[],
): void {
  const { lanes, registers } = code.machine;
  const { strengthCount, results } = formula;
  const matrix = results.map((result) =>
    times(strengthCount, (index) => partial(splitInvariant(result)[1], strength(index))),
  );
  const entries: Expression[] = [...new Set(matrix.flat())].filter((entry) => entry !== constant(0));
  const [kept, totals] = [block.scratch, code.let(block.scratch.at(KEPT_SOURCES * entries.length * lanes))];
  const totalOf = (density: Int, result: number) => totals.at(density.times(results.length * lanes)).at(result * lanes);
  code.for(0, given.densities.times(results.length * lanes), lanes, (index) => code.store(totals.at(index), vector(0)));

  eachRun(code, formula, given, { ...block, length: KEPT_SOURCES }, (run) => {
    const keptFor = (source: Int) => code.let(kept.at(source.minus(run.first).times(entries.length * lanes)));
    run.eachPair(
      entries,
      [],
      () => {},
      (pair, source, coincident) => {
        const place = keptFor(source);
        for (const [index, entry] of entries.entries()) {
          code.store(place.at(index * lanes), coincident ? coincident.choose(0, pair.value(entry)) : pair.value(entry));
        }
        if (coincident) addLimits(code, formula, given, block, run, source, coincident);
      },
    );

    const density = code.let(int(0));
    const multiplyBy = (together: number) =>
      code.while(density.plus(together - 1).below(given.densities), () => {
        const members = times(together, (member) => ({
          strengths: times(strengthCount, (index) =>
            run.strengthsOf(density.plus(member).times(strengthCount).plus(index)),
          ),
          sums: results.map((_, result) => code.let(totalOf(density.plus(member), result).vector(0))),
        }));
        code.for(run.first, run.end, 1, (source) => {
          const place = keptFor(source);
          for (let index = 0; index < strengthCount; index++) {
            const values = members.map(({ strengths }) => code.let(vector(strengths[index].get(source))));
            matrix.forEach((row, result) => {
              if (row[index] === constant(0)) return;
              const entry = code.let(place.vector(entries.indexOf(row[index]) * lanes));
              for (const [member, { sums }] of members.entries())
                code.set(sums[result], sums[result].plusProduct(entry, values[member]));
            });
          }
        });
        members.forEach(({ sums }, member) => {
          for (const [result, sum] of sums.entries()) code.store(totalOf(density.plus(member), result), sum);
        });
        code.set(density, density.plus(together));
      });
    const most = Math.min(8, 2 ** Math.floor(Math.log2(Math.max(1, registers / 2 / results.length))));
    for (let together = most; together >= 1; together /= 2) multiplyBy(together);
  });

  code.for(0, given.densities, 1, (density) => {
    for (const [result, scale] of scales.entries()) {
      block.add(density.times(results.length).plus(result), totalOf(density, result).vector(0).times(scale));
    }
  });
}

function pairLoopBody(code: Code, formula: PairFormula, given: PairArguments): void {
  const { lanes } = code.machine;
  const spill = code.let(given.scratch.at(code.thread.times(given.scratchStride)));
  // What is the same for all pairs multiplies the totals, and stays out of the loop.
  const none = { offsets: [], positions: [], strengths: [], squaredDistance: vector(0), inRange: false };
  const fixed = new Lowering(
    code,
    { ...none, parameters: loadParameters(code, formula, given), accuracy: 2 ** -53 },
    [],
  );
  const scales = formula.results.map((result) => fixed.value(splitInvariant(result)[0]));

  code.for(given.tasks.get(code.task), given.tasks.get(code.task.plus(1)), 1, (row) => {
    const fields = times(ROW_LENGTH, (field) => code.let(given.rows.at(row.times(ROW_LENGTH)).get(field)));
    const [firstTarget, count, firstResult, resultStride, ...entryRange] = fields;
    code.for(0, count, lanes, (done) => {
      const used = code.let(int(lanes).min(count.minus(done)));
      const add: Block["add"] = (component, value) =>
        addLanes(
          code,
          given.results.at(resultStride.times(component).plus(firstResult).plus(done)),
          value,
          used,
          spill,
        );
      const block = { entryRange, target: code.let(firstTarget.plus(done)), add, scratch: code.let(spill.at(lanes)) };
      (formula.many ? sumMany : sumOne)(code, formula, given, block, scales);
    });
  });
}

const loops = new Map<string, Routine<typeof pairSignature>>();

/** The routine that adds up a formula over a table of pairs, with one target in each lane. */
export function pairLoop(formula: PairFormula): Routine<typeof pairSignature> {
  const { dimension, strengthCount, results, accuracy, centred, many = false, home } = formula;
  const key = [dimension, strengthCount, accuracy, centred, many, results.map(({ id }) => id), home].join(" ");
  const description = { name: "pairs", home, signature: pairSignature };
  const loop = loops.get(key) ?? defineRoutine(description, (code, given) => pairLoopBody(code, formula, given));
  loops.set(key, loop);
  return loop;
}
