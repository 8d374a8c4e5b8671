// Direct sums at a few targets, and what they show of a sum's errors.
import { judgeSample, type Work } from "@farfield/core";
import { type Place, type Problem, type Summed, sumElements } from "./element-sum.js";
import type { VelocityOutput } from "./types.js";

const WIDTHS = { velocity: 3, gradient: 9, stretching: 3 };

const rowsOf = (values: ArrayLike<number>, width: number, rows: readonly number[]) =>
  new Float64Array(width * rows.length).map((_, at) => values[width * rows[Math.floor(at / width)] + (at % width)]);

/** (ω·∇)u at each of the first particles. */
export function stretchingOf(gradient: Float64Array, strengths: ArrayLike<number> = []): Float64Array {
  return new Float64Array(gradient.length / 3).map((_, row) => {
    const at = row - (row % 3);
    const [x = 0, y = 0, z = 0] = [strengths[at], strengths[at + 1], strengths[at + 2]];
    return gradient[3 * row] * x + gradient[3 * row + 1] * y + gradient[3 * row + 2] * z;
  });
}

/** Takes the fields at all targets, or none for what the exact values alone show. */
export type Judge = (output: VelocityOutput, fields?: Summed["fields"]) => ReturnType<typeof judgeSample>;

export function* judgeAt(place: Place, problem: Problem, sample: readonly number[]): Work<Judge> {
  const { fields: exact } = yield* sumElements(place, { ...problem, targets: rowsOf(problem.targets, 3, sample) });
  const { vorticity } = problem.elements.strengths;
  return (output, fields) => {
    const width = WIDTHS[output];
    exact[output] ??= stretchingOf(exact.gradient, vorticity && rowsOf(vorticity, 3, sample));
    const errors = fields ? rowsOf(fields[output], width, sample).map((x, at) => x - exact[output][at]) : exact[output];
    const lengthAt = (values: Float64Array, row: number) =>
      Math.hypot(...values.subarray(width * row, width * (row + 1)));
    return judgeSample(sample.map((_, row) => ({ size: lengthAt(exact[output], row), error: lengthAt(errors, row) })));
  };
}
