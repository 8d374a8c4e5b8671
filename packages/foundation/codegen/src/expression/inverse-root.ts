import type { Code } from "../program/code.js";
import { type Vector, vector } from "../program/values.js";

/** (1 − h)^(−1/2) = 1 + h/2 + 3h²/8 + … */
const series = [1, 1 / 2, 3 / 8, 5 / 16, 35 / 128, 63 / 256];

/**
 * 1/√x to a relative error of `accuracy`, for x in the range of the machine's estimate y. With h = 1 − xy² the
 * answer is y·(1 − h)^(−1/2), and each term of that series costs one instruction.
 */
export function inverseRoot(code: Code, x: Vector, accuracy: number): Vector {
  const { estimate } = code.machine;
  if (!estimate) return vector(1).over(x.sqrt());
  if (estimate.error <= accuracy) return x.estimateInverseRoot();
  let last = 1;
  while (last < series.length - 2 && series[last + 1] * (2 * estimate.error) ** (last + 1) > accuracy) last++;
  const y = code.let(x.estimateInverseRoot());
  const h = code.let(vector(1).minusProduct(x.times(y), y));
  let tail = vector(series[last]);
  for (let term = last - 1; term > 0; term--) tail = vector(series[term]).plusProduct(tail, h);
  return y.plusProduct(y.times(h), tail);
}
