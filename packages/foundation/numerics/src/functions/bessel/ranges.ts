import { type Code, type Vector, vector } from "@farfield/codegen";

/**
 * `count` values from one of two methods: `small` where x is at most `limit`, and `large` elsewhere. A method runs only
 * if a lane needs it, and no lane's result depends on its neighbours.
 */
export function byRange(
  code: Code,
  { x, limit, count }: { x: Vector; limit: number; count: number },
  small: () => readonly Vector[],
  large: () => readonly Vector[],
): Vector[] {
  const results = Array.from({ length: count }, () => code.let(vector(0)));
  const isLarge = code.let(vector(limit).below(x));
  code.if(isLarge.not().any(), () => {
    for (const [index, value] of small().entries()) code.set(results[index], value);
  });
  code.if(isLarge.any(), () => {
    for (const [index, value] of large().entries()) code.set(results[index], isLarge.choose(value, results[index]));
  });
  return results;
}
