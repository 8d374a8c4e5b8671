import type { Expression } from "../expression/expression.js";
import { fold } from "../expression/inspect.js";
import { Lowering } from "../expression/lowering.js";
import type { Code } from "../program/code.js";
import { type Int, type Mask, type Reals, type Vector, vector } from "../program/values.js";
import { ENTRY_LENGTH, type PairArguments, type PairFormula, times } from "./formula.js";

const SMALLEST_NORMAL = 2 ** -1022;

/** One vector of targets, with the sources from `first` up to `end` in front of it. */
export interface Run {
  readonly first: Int;
  readonly end: Int;
  /** Where a component of the strengths would start if it were indexed like the sources. */
  strengthsOf(component: Int | number): Reals;
  /**
   * Visits each pair, to compute `expressions` with these strengths. The quick pass takes no care of zero or tiny
   * distances. If it met one, a careful pass follows, which marks the lanes at zero distance and gives NaN where r²
   * underflows. `start` is called before each pass.
   */
  eachPair(
    expressions: readonly Expression[],
    strengths: readonly Reals[],
    start: () => void,
    visit: (pair: Lowering, source: Int, coincident?: Mask) => void,
  ): void;
}

/** The values of the parameters that the formula uses, by their index. */
export function loadParameters(code: Code, { results }: PairFormula, given: PairArguments): Vector[] {
  const parameters: Vector[] = [];
  const visit = fold<void>((part) => {
    if (part.kind === "parameter") parameters[part.index] = code.let(vector(given.parameters.get(part.index)));
  });
  for (const result of results) visit(result);
  return parameters;
}

/** Cuts the entries of a row into runs of at most `length` sources, for the vector of targets from `target` on. */
export function eachRun(
  code: Code,
  formula: PairFormula,
  given: PairArguments,
  { entryRange, target, length }: { entryRange: readonly Int[]; target: Int; length: number },
  body: (run: Run) => void,
): void {
  const { dimension, centred, accuracy } = formula;
  const { lanes, estimate } = code.machine;
  const range = estimate?.range ?? 1 / SMALLEST_NORMAL;
  const tooWide = code.let(vector(Math.sqrt(range)).below(given.diameter).any());
  const parameters = loadParameters(code, formula, given);
  const coordinates = times(dimension, (axis) => code.let(given.sources.at(given.sourceStride.times(axis))));
  const own = times(dimension, (axis) => code.let(given.targets.at(given.targetStride.times(axis)).vector(target)));
  // Where the targets meet themselves among the sources, the quick pass would be wasted.
  const ownFirst = code.let(given.shared.choose(target, -lanes));
  const ownEnd = code.let(ownFirst.plus(lanes));

  code.for(entryRange[0], entryRange[1], 1, (index) => {
    const entry = code.let(given.entries.at(index.times(ENTRY_LENGTH)));
    const centre = times(dimension, (axis) => code.let(vector(given.centres.at(entry.get(4)).get(axis))));
    const targets = own.map((x, axis) => (centred === "targets" ? code.let(x.minus(centre[axis])) : x));
    const first = code.let(entry.get(0));
    const last = code.let(first.plus(entry.get(1)));
    const allStrengths = code.let(given.strengths.at(entry.get(2).minus(first)));
    const strengthsOf: Run["strengthsOf"] = (component) => code.let(allStrengths.at(entry.get(3).times(component)));

    code.while(first.below(last), () => {
      const limit = code.let(first.below(ownFirst).choose(ownFirst, first.below(ownEnd).choose(ownEnd, last)));
      const end = code.let(code.let(limit.min(last)).min(first.plus(length)));
      const eachPair: Run["eachPair"] = (expressions, arrays, start, visit) => {
        const pass = (careful: boolean) => {
          const closest = code.let(vector(Infinity));
          start();
          code.for(first, end, 1, (source) => {
            const from = coordinates.map((axis) => code.let(vector(axis.get(source))));
            const offsets = from.map((y, axis) =>
              code.let(targets[axis].minus(centred === "sources" ? y.minus(centre[axis]) : y)),
            );
            const [dx, ...others] = offsets;
            const square = code.let(others.reduce((sum, offset) => sum.plusProduct(offset, offset), dx.times(dx)));
            if (careful) code.set(square, square.below(SMALLEST_NORMAL).choose(Number.NaN, square));
            else code.set(closest, closest.min(square));
            const strengths = arrays.map((array) => vector(array.get(source)));
            const positions = centred === "sources" ? from : own;
            const bindings = {
              offsets,
              positions,
              squaredDistance: square,
              strengths,
              parameters,
              accuracy,
              inRange: !careful,
            };
            const isZero = () => code.let(others.reduce((all, offset) => all.and(offset.equals(0)), dx.equals(0)));
            visit(new Lowering(code, bindings, expressions), source, careful ? isZero() : undefined);
          });
          return closest;
        };
        const careful = code.let(tooWide.or(first.below(ownEnd).and(ownFirst.below(end))));
        code.if(careful.equals(0), () =>
          code.set(
            careful,
            pass(false)
              .below(1 / range)
              .any(),
          ),
        );
        code.if(careful, () => pass(true));
      };
      body({ first, end, strengthsOf, eachPair });
      code.set(first, end);
    });
  });
}
