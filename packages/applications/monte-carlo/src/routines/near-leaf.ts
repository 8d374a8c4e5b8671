// P2P with a source in each lane. The usual pair loop has a target in each, and a move has only one.
import { type Code, type Int, type Ints, int, Lowering, type Reals, type Vector, vector } from "@farfield/codegen";
import { contributions } from "@farfield/core";
import { laplace3d } from "@farfield/fmm";
import { BLOCK, BLOCK_LENGTH, CHARGE, HALF, SIBLINGS } from "./layout.js";
import { absoluteSum, type Output, type Tally } from "./tally.js";

/** The least r², in a leaf's unit, that every machine's estimate of a root can take. */
const LEAST_SQUARE = 1e-36;

/** In a unit beyond this or its inverse, r² may leave the doubles before it is scaled. */
const LARGEST_UNIT = 2 ** 400;

/** One over the largest power of two in a length. Multiplying by it is exact. */
const perUnitOf = (code: Code, length: Vector): Vector =>
  code.let(vector(1).over(length.plus(2 ** -1022).bits("and", 0x7ff0_0000_0000_0000n)));

const squareOf = ([x, y, z]: readonly Vector[]) => x.times(x).plusProduct(y, y).plusProduct(z, z);

/** A leaf: its place among the rows of its family, its first block, and how many charges it has. */
export interface Leaf {
  readonly box: Reals;
  readonly first: Int;
  readonly count: Int;
  /** The first block of the leaf that comes next, which is fetched meanwhile. */
  readonly following: Int;
}

/** Adds the charges of a leaf to the tally. One that lies on the target adds nothing. */
export function addLeaf(
  code: Code,
  { blocks, chains }: { readonly blocks: Reals; readonly chains: Ints },
  { box, first, count, following }: Leaf,
  target: readonly Vector[],
  output: Output,
  tally: Tally,
): void {
  const formulas = contributions(laplace3d(), { inputs: ["charges"], outputs: [output] });
  const pairOf = (offsets: readonly Vector[], squaredDistance: Vector, charge: Vector, inRange: boolean) => {
    const bindings = { offsets, squaredDistance, strengths: [charge], positions: [], parameters: [], inRange };
    return new Lowering(code, { ...bindings, accuracy: 2 ** -53 }, formulas);
  };
  const unscaled = (value: Vector, perUnit: Vector) =>
    output === "gradient" ? value.times(perUnit).times(perUnit) : value.times(perUnit);

  const corner = target.map((x, axis) => x.minus(box.get(axis * SIBLINGS)));
  const perUnit = perUnitOf(code, absoluteSum(corner).plus(box.get(HALF * SIBLINGS)));
  const perSquare = code.let(perUnit.times(perUnit));
  const isModerate = perUnit.below(LARGEST_UNIT).and(vector(1 / LARGEST_UNIT).below(perUnit));
  const least = code.let(isModerate.choose(LEAST_SQUARE, Infinity));
  const sums = formulas.map(() => code.let(vector(0)));

  function addVector(place: Reals): void {
    const steps = target.map((x, axis) => code.let(x.minus(place.vector(axis * BLOCK))));
    const [square, charge] = [code.let(squareOf(steps).times(perSquare)), place.vector(CHARGE * BLOCK)];
    const quickly = () => {
      const pair = pairOf(
        steps.map((step) => step.times(perUnit)),
        square,
        charge,
        true,
      );
      for (const [index, sum] of sums.entries()) code.set(sum, pair.addTo(sum, formulas[index]));
    };
    const carefully = () => {
      const length = code.let(absoluteSum(steps));
      const own = perUnitOf(code, length);
      const offsets = steps.map((step) => code.let(step.times(own)));
      const pair = pairOf(offsets, code.let(squareOf(offsets)), charge, false);
      tally.add(formulas.map((formula) => length.equals(0).choose(0, unscaled(pair.value(formula), own))));
    };
    code.if(least.allBelow(square), quickly, carefully);
  }

  const [block, used] = [
    code.let(first),
    code.let(
      count
        .minus(1)
        .and(BLOCK - 1)
        .plus(1),
    ),
  ];
  code.while(block, () => {
    const start = code.let(blocks.at(block.times(BLOCK_LENGTH)));
    code.set(block, chains.get(block));
    const ahead = code.let(blocks.at(block.choose(block, following).times(BLOCK_LENGTH)));
    for (let line = 0; line < BLOCK_LENGTH; line += 8) code.prefetch(ahead.at(line));
    code.for(0, used, code.machine.lanes, (index) => addVector(code.let(start.at(index))));
    code.set(used, int(BLOCK));
  });
  tally.add(sums.map((sum) => unscaled(sum, perUnit)));
}
