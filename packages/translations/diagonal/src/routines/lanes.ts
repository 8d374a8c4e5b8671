// Complex numbers in the lanes of vectors, and the blocks of directions that they are loaded from.
import { type Code, type Int, type Reals, type Vector, vector } from "@farfield/codegen";
import { BLOCK } from "../directions.js";

/** A complex number in each lane. */
export interface Lanes {
  readonly re: Vector;
  readonly im: Vector;
}

/** One whose imaginary part is left out if it is known to vanish. */
export type Factor = { readonly re: Vector; readonly im?: Vector | undefined };

export const zero = (code: Code): Lanes => ({ re: code.let(vector(0)), im: code.let(vector(0)) });

export const held = (code: Code, { re, im }: Lanes): Lanes => ({ re: code.let(re), im: code.let(im) });

export function times(code: Code, a: Lanes, b: Factor): Lanes {
  const [re, im] = [a.re.times(b.re), a.im.times(b.re)];
  return held(code, b.im ? { re: re.minusProduct(a.im, b.im), im: im.plusProduct(a.re, b.im) } : { re, im });
}

/** sum += a·b */
export function addProduct(code: Code, sum: Lanes, a: Lanes, b: Factor): void {
  const [re, im] = [sum.re.plusProduct(a.re, b.re), sum.im.plusProduct(a.im, b.re)];
  code.set(sum.re, b.im ? re.minusProduct(a.im, b.im) : re);
  code.set(sum.im, b.im ? im.plusProduct(a.re, b.im) : im);
}

/** z·iⁿ */
export const turned = ({ re, im }: Lanes, quarters: number): Lanes =>
  quarters % 4 === 0 ? { re, im } : turned({ re: im.times(-1), im: re }, quarters - 1);

/** Σ (−1)^(o·c) values[c] for each o, where o·c counts common bits. It turns octants into parities, and back. */
export function walsh(code: Code, values: readonly Lanes[]): Lanes[] {
  let all = [...values];
  for (let bit = 1; bit < all.length; bit *= 2) {
    const before = all;
    all = before.map((own, index) => {
      const { re, im } = before[index ^ bit];
      const isHigh = index & bit;
      return held(
        code,
        isHigh ? { re: re.minus(own.re), im: im.minus(own.im) } : { re: re.plus(own.re), im: im.plus(own.im) },
      );
    });
  }
  return all;
}

export const octantsOf = (dimension: number): number[] => [...Array(2 ** dimension).keys()];

/** Where the directions from `index` on start in an expansion. */
export const blockAt = (code: Code, index: Int, dimension: number): Int =>
  code.let(index.times(2 << dimension).minus(index.and(BLOCK - 1).times((2 << dimension) - 1)));

/** An octant's place in a block. `mirror` is the place of the octant whose axes are to be mirrored. */
export function inOctant(block: Reals, octant: number, mirror?: Int): Reals {
  const place = 2 * BLOCK * octant;
  return block.at(mirror ? mirror.or(place).minus(mirror.and(place)) : place);
}

export const load = (place: Reals, gap: Int | number = BLOCK): Lanes => ({
  re: place.vector(0),
  im: place.vector(gap),
});

export function store(code: Code, place: Reals, { re, im }: Lanes, gap: Int | number = BLOCK): void {
  code.store(place, re);
  code.store(place.at(gap), im);
}

export function add(code: Code, place: Reals, { re, im }: Lanes): void {
  const before = load(place);
  store(code, place, { re: before.re.plus(re), im: before.im.plus(im) });
}

/** A routine for two and for three dimensions, each without and with an option. */
export const variantsOf = <Routine>(make: (dimension: number, option: boolean) => Routine): Routine[][] =>
  [2, 3].map((dimension) => [make(dimension, false), make(dimension, true)]);
