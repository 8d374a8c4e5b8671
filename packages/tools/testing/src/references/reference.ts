/** One source as seen from one target. Its arrays are reused from pair to pair. */
export interface Pair<Input extends string> {
  /** The distance |x − y| from the source y to the target x. */
  readonly r: number;
  /** The direction (x − y)/r. It has three components, of which the last is 0 in the plane. All are 0 at r = 0. */
  readonly e: Float64Array;
  /** The source's strengths, for the inputs that were given. */
  readonly strengths: { readonly [Name in Input]?: Float64Array };
}

/** Room for one pair's contribution to each output that was asked for. It starts at zero. */
export type Terms<Output extends string> = { readonly [Name in Output]?: Float64Array };

/** Writes what one source contributes at one target. */
export type PairRule<Input extends string, Output extends string> = (pair: Pair<Input>, terms: Terms<Output>) => void;

/** A kernel in plain JavaScript, with its derivatives written out by hand so that they check the generated ones. */
export interface Reference<Input extends string = string, Output extends string = string> {
  readonly dimension: 2 | 3;
  /** The numbers per source of each input. A complex value counts as two. */
  readonly inputs: Readonly<Record<Input, number>>;
  /** The numbers per target of each output. */
  readonly outputs: Readonly<Record<Output, number>>;
  /** The rule for r > 0. */
  readonly pair: PairRule<Input, Output>;
  /** The rule for r = 0. Without one, such a pair contributes nothing. */
  readonly atZero?: PairRule<Input, Output>;
}

/** The axes of each Hessian component: xx, yy, xy in 2D and xx, yy, zz, xy, xz, yz in 3D. */
export const HESSIAN_AXES = {
  2: { rows: [0, 1, 0], columns: [0, 1, 1] },
  3: { rows: [0, 1, 2, 0, 0, 1], columns: [0, 1, 2, 1, 2, 2] },
};

/** a·b, over the components of a. */
export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}
