import type { Expression } from "../expression/expression.js";
import { Lowering } from "../expression/lowering.js";
import { type Int, type Reals, type Vector, vector } from "../program/values.js";
import { times } from "./formula.js";
import { addProductAt, type Loop, type Meeting, squareOf } from "./loop.js";

const SMALLEST_NORMAL = 2 ** -1022;

/** Adds the sum of a vector's lanes to one result of a source. */
export function addToSource({ code, given }: Loop, source: Int, result: Int | number, value: Vector): void {
  const place: Reals = code.let(given.results.at(given.resultStride.times(result).plus(source)));
  code.store(place, place.get(0).plus(value.sum()));
}

/**
 * Adds the sources that the quick pass left out, in double precision. A pair at zero distance gives its limit, and one
 * whose r² underflows gives NaN. A source among the vector's own targets gets nothing back: it has a lane itself.
 */
export function carefulPass(loop: Loop, { run, place, target }: Meeting, close: Int): void {
  const { code, formula, given, scratch, scales, terms, backTerms, width } = loop;
  const { dimension, strengthCount, centred, accuracy } = formula;
  const parameters = loop.parameters();
  code.for(place, place.plus(width), code.machine.lanes, (lane) => {
    const own = times(dimension + (backTerms.length && strengthCount), (row) => scratch.targets.row(row).vector(lane));
    code.for(0, close, 1, (index) => {
      const source = code.let(scratch.close.get(index));
      const from = times(dimension, (axis) => code.let(vector(run.coordinates.row(axis).get(source))));
      const offsets = from.map((y, axis) =>
        code.let(
          centred === "sources"
            ? own[axis].minus(y.minus(run.centre[axis]))
            : own[axis].minus(run.centre[axis]).minus(y),
        ),
      );
      const square = squareOf(code, offsets);
      const squaredDistance = code.let(square.below(SMALLEST_NORMAL).choose(Number.NaN, square));
      const coincident = code.let(offsets.map((offset) => offset.equals(0)).reduce((all, axis) => all.and(axis)));
      const [absolute, getsBack] = [run.first.plus(source), run.first.plus(source).below(target)];

      loop.eachDensity((density) => {
        const totals = scratch.totals.from(code, lane).below(code, density.times(terms.length));
        const ofSource = run.strengths.from(code, source).below(code, density.times(strengthCount));
        const strengths = [...times(strengthCount, (row) => vector(ofSource.row(row).get(0))), ...own.slice(dimension)];
        const positions = centred === "sources" ? from : own;
        const bindings = { offsets, positions, squaredDistance, strengths, parameters, accuracy, inRange: false };
        const pair = new Lowering(code, bindings, [...terms, ...backTerms]);
        const apart = (term: Expression) => coincident.choose(0, pair.value(term));
        for (const [result, term] of terms.entries())
          addProductAt(code, totals.row(result), apart(term), scales[result]);
        code.if(getsBack, () => {
          for (const [result, term] of backTerms.entries())
            addToSource(loop, absolute, result, code.let(apart(term).times(scales[result])));
        });

        code.if(given.hasLimits.and(coincident.any()), () => {
          code.for(0, strengthCount * terms.length, 1, (entry) => {
            const [row, result] = [code.let(entry.over(terms.length)), code.let(entry.modulo(terms.length))];
            const limit = code.let(coincident.choose(given.limits.get(entry), 0));
            addProductAt(code, totals.row(result), limit, vector(ofSource.row(row).get(0)));
            if (backTerms.length === 0) return;
            const back = code.let(limit.times(scratch.targets.row(row.plus(dimension)).vector(lane)));
            code.if(getsBack, () => addToSource(loop, absolute, result, back));
          });
        });
      });
    });
  });
}
