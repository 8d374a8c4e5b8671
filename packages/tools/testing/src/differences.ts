type Values = Record<string, Float64Array>;

/** Steps and weights of the central difference of fourth order. */
const STENCIL = [
  [-2, 1 / 12],
  [-1, -8 / 12],
  [1, 8 / 12],
  [2, -1 / 12],
];
const STEP = 1e-3;

/**
 * A sum's outputs at one point, and their slopes there by finite differences: `slopes[axis][output][component]`.
 * They are good to about 1e-10 where the outputs vary over a length of 1.
 */
export async function slopesAt(
  point: readonly number[],
  sumAt: (targets: number[]) => Values | Promise<Values>,
): Promise<{ values: Values; slopes: Values[] }> {
  const moved = point.flatMap((x, axis) => STENCIL.map(([steps]) => point.with(axis, x + steps * STEP)));
  const sums = Object.entries(await sumAt([point, ...moved].flat()));
  const combine = (weights: number[][]): Values =>
    Object.fromEntries(
      sums.map(([name, all]) => {
        const width = all.length / (moved.length + 1);
        const at = (i: number) => weights.reduce((total, [row, weight]) => total + weight * all[row * width + i], 0);
        return [name, Float64Array.from({ length: width }, (_, i) => at(i))];
      }),
    );
  return {
    values: combine([[0, 1]]),
    slopes: point.map((_, axis) =>
      combine(STENCIL.map(([, weight], i) => [1 + axis * STENCIL.length + i, weight / STEP])),
    ),
  };
}
