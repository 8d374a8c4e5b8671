// The quick pass takes no care of zero or tiny distances. It leaves out any source that close to one of its targets.
import { partial } from "../expression/derivative.js";
import { constant, type Expression, strength } from "../expression/expression.js";
import { Lowering } from "../expression/lowering.js";
import { type Int, type IntLike, int, type Reals, type Vector, vector } from "../program/values.js";
import { times } from "./formula.js";
import { addProductAt, type Loop, type Meeting, squareOf } from "./loop.js";

/** The error that roots may add to the rounding of single precision. */
export const SINGLE_ACCURACY = 6e-8;
const ROUGH_ACCURACY = 2 ** -14;

/** The run's strengths, in the precision of the quick pass. */
const strengthsOf = ({ formula, scratch }: Loop, { run }: Meeting, row: IntLike): Reals =>
  formula.single
    ? scratch.sources.row(typeof row === "number" ? row + 2 * formula.dimension : row.plus(2 * formula.dimension))
    : run.strengths.row(row);

/** What one pass over the sources computes, and how. */
interface Sweep {
  readonly expressions: readonly Expression[];
  readonly least: Vector;
  readonly close: Int;
  readonly rough?: boolean;
}

/** Visits each source that is not close, and lists the others, counting them in `close`. */
function eachPair(
  loop: Loop,
  meeting: Meeting,
  { expressions, least, close, rough }: Sweep,
  visit: (pair: Lowering, source: Int) => void,
  leaveOut: (source: Int) => void = () => {},
): void {
  const { code, formula, scratch } = loop;
  const { dimension, strengthCount, single, centred, sharing } = formula;
  const { run, place } = meeting;
  const parameters = loop.parameters();
  const staged = (single ? scratch.singleTargets : scratch.targets).from(code, place);
  const own = (row: number) => code.let(staged.row(row).vector(0));
  const parts = times(single ? 2 * dimension : dimension, own);
  const targets = parts.map((x, axis) => (centred === "targets" && !single ? code.let(x.minus(run.centre[axis])) : x));
  const from = parts.map((_, row) =>
    single || centred === "sources" ? scratch.sources.row(row) : code.let(run.coordinates.row(row)),
  );
  const threshold = single ? own(2 * dimension) : least;
  const ownStrengths = times(sharing === "mutual" ? strengthCount : 0, (row) =>
    own(parts.length + (single ? 1 : 0) + row),
  );
  const arrays = times(sharing === "many" ? 0 : strengthCount, (row) => {
    const array = strengthsOf(loop, meeting, row);
    return single ? array : code.let(array);
  });

  code.for(0, meeting.count, 1, (source) => {
    const differences = targets.map((x, row) => x.minus(from[row].get(source)));
    const offsets = times(dimension, (axis) =>
      code.let(single && !rough ? differences[axis].plus(differences[dimension + axis]) : differences[axis]),
    );
    const squaredDistance = squareOf(code, offsets);
    const take = () => {
      const bindings = {
        offsets,
        squaredDistance,
        parameters,
        positions:
          centred === "sources" ? times(dimension, (axis) => vector(run.coordinates.row(axis).get(source))) : parts,
        strengths: [...arrays.map((array) => vector(array.get(source))), ...ownStrengths],
        accuracy: rough ? ROUGH_ACCURACY : single ? SINGLE_ACCURACY : formula.accuracy,
        inRange: true,
      };
      visit(new Lowering(code, bindings, expressions), source);
    };
    code.if(threshold.allBelow(squaredDistance), take, () => {
      code.store(scratch.close.at(close), source);
      code.set(close, close.plus(1));
      leaveOut(source);
    });
  });
}

/** Sums one density with its sums in registers. In a mutual loop, each source has vectors of sums in memory. */
function sumOne(loop: Loop, meeting: Meeting, least: Vector, close: Int, rough = false): void {
  const { code, scratch, terms, backTerms, width } = loop;
  const sums = terms.map(() => code.let(vector(0)));
  eachPair(loop, meeting, { expressions: [...terms, ...backTerms], least, close, rough }, (pair, source) => {
    for (const [result, sum] of sums.entries()) code.set(sum, pair.addTo(sum, terms[result]));
    const kept = code.let(scratch.kept.at(source.times(terms.length * width)));
    for (const [result, term] of backTerms.entries())
      code.store(kept.at(result * width), pair.addTo(kept.vector(result * width), term));
  });
  for (const [result, sum] of sums.entries()) code.store(scratch.sums.at(result * width), sum);
}

/** Sums many densities: writes down the kernel's matrix for the run, then multiplies each density by it. */
function sumMany(loop: Loop, meeting: Meeting, least: Vector, close: Int): void {
  const { code, formula, scratch, terms, width, densities } = loop;
  const { strengthCount } = formula;
  const matrix = terms.map((term) => times(strengthCount, (index) => partial(term, strength(index))));
  const entries = [...new Set(matrix.flat())].filter((entry) => entry !== constant(0));
  const keptFor = (source: Int) => code.let(scratch.kept.at(source.times(entries.length * width)));
  const keep = (source: Int, valueFor: (entry: Expression) => Vector) => {
    const place = keptFor(source);
    for (const [index, entry] of entries.entries()) code.store(place.at(index * width), valueFor(entry));
  };
  eachPair(
    loop,
    meeting,
    { expressions: entries, least, close },
    (pair, source) => keep(source, (entry) => pair.value(entry)),
    (source) => keep(source, () => vector(0)),
  );

  const density = code.let(int(0));
  const multiplyBy = (together: number) =>
    code.while(density.plus(together - 1).below(densities), () => {
      const members = times(together, (member) => ({
        strengths: times(strengthCount, (index) =>
          code.let(strengthsOf(loop, meeting, density.plus(member).times(strengthCount).plus(index))),
        ),
        sums: terms.map(() => code.let(vector(0))),
      }));
      code.for(0, meeting.count, 1, (source) => {
        const place = keptFor(source);
        for (let index = 0; index < strengthCount; index++) {
          const values = members.map(({ strengths }) => code.let(vector(strengths[index].get(source))));
          matrix.forEach((row, result) => {
            if (row[index] === constant(0)) return;
            const entry = code.let(place.vector(entries.indexOf(row[index]) * width));
            for (const [member, { sums }] of members.entries())
              code.set(sums[result], sums[result].plusProduct(entry, values[member]));
          });
        }
      });
      const out = code.let(scratch.sums.at(density.times(terms.length * width)));
      for (const [row, sum] of members.flatMap(({ sums }) => sums).entries()) code.store(out.at(row * width), sum);
      code.set(density, density.plus(together));
    });
  const most = Math.min(8, 2 ** Math.floor(Math.log2(Math.max(1, code.machine.registers / 2 / terms.length))));
  for (let together = most; together >= 1; together /= 2) multiplyBy(together);
}

/** Adds the sources that are not close to the totals of a vector of targets. Returns how many it left out. */
export function quickPass(loop: Loop, meeting: Meeting, least: Vector): Int {
  const { code, formula, scratch, scales, width } = loop;
  const close = code.let(int(0));
  loop.quickly(() => {
    const usual = () => sumOne(loop, meeting, least, close);
    if (formula.sharing === "many") sumMany(loop, meeting, least, close);
    else if (formula.single) code.if(loop.given.rough, () => sumOne(loop, meeting, least, close, true), usual);
    else usual();
  });
  loop.eachDensity((density) => {
    const sums = code.let(scratch.sums.at(density.times(scales.length * width)));
    const totals = scratch.totals.from(code, meeting.place).below(code, density.times(scales.length));
    for (const [result, scale] of scales.entries()) {
      for (let lane = 0; lane < width; lane += code.machine.lanes)
        addProductAt(code, totals.row(result).at(lane), sums.vector(result * width + lane), scale);
    }
  });
  return close;
}
