import { clouds, randomStrengths, seededRandom } from "@farfield/samples";
import type { Reference } from "./references/reference.js";

/** Points, the outputs wanted, and strengths by input. */
export interface Problem {
  sources: ArrayLike<number>;
  targets: ArrayLike<number>;
  outputs: readonly string[];
  [input: string]: ArrayLike<number> | readonly string[];
}

/**
 * A few seeded points in a cube of side `scale` that act on themselves, with the named inputs and every output.
 * Their number fills no vector register evenly.
 */
export function smallProblem(reference: Reference, inputs = Object.keys(reference.inputs), scale = 1): Problem {
  const [count, random] = [21, seededRandom(1)];
  const sources = clouds.cube(count, random, reference.dimension).map((x) => scale * x);
  const strengths = inputs.map((name) => [name, randomStrengths(count * reference.inputs[name], random)]);
  return { sources, targets: sources, outputs: Object.keys(reference.outputs), ...Object.fromEntries(strengths) };
}

/** One source with every input, and one target, both well off the origin and the axes. */
export function onePair(reference: Reference): Problem {
  const { dimension, inputs, outputs } = reference;
  const random = seededRandom(2);
  const strengths = Object.entries(inputs).map(([name, width]) => [name, randomStrengths(width, random)]);
  const [sources, targets] = [[0.3, -0.7, 0.5].slice(0, dimension), [1.4, 0.2, -0.6].slice(0, dimension)];
  return { sources, targets, outputs: Object.keys(outputs), ...Object.fromEntries(strengths) };
}
