import {
  clouds,
  exactLaplace,
  pickRows,
  randomStrengths,
  relativeError,
  sampleIndices,
  seededRandom,
} from "@farfield/testing";
import { hasNative } from "@farfield/testing/backends";
import { expect } from "vitest";
import { laplace2d, laplace3d } from "../dist/index.js";

export const kernels = { 2: laplace2d(), 3: laplace3d() };
export const backends = hasNative ? ["wasm", "native"] : ["wasm"];
export const field = ["potential", "gradient"];

/** Charges of both signs on one of the standard clouds. */
export function problemOn(cloud, count, dimension = 3, seed = 1) {
  const random = seededRandom(seed);
  const sources = clouds[cloud](count, random, dimension);
  return { kernel: kernels[dimension], sources, charges: randomStrengths(count, random), outputs: field };
}

/** Each output's error at `size` random targets, against the independent sum in plain JavaScript. */
export function sampledErrors({ kernel, sources, targets = sources, charges, dipoles, outputs }, result, size = 100) {
  const { dimension } = kernel;
  const count = targets.length / dimension;
  const sample = sampleIndices(count, Math.min(size, count), seededRandom(7));
  const exact = exactLaplace({
    dimension,
    sources,
    charges,
    dipoles,
    outputs,
    targets: pickRows(targets, sample, dimension),
  });
  return outputs.map((name) => relativeError(pickRows(result[name], sample, result[name].length / count), exact[name]));
}

/** Every output is within the bound at every target taken together. */
export function expectAccurate(problem, result, bound) {
  for (const error of sampledErrors(problem, result, Infinity)) expect(error).toBeLessThanOrEqual(bound);
}

export const failure = (code, message = /./) => ({
  name: "FarfieldError",
  code,
  message: expect.stringMatching(message),
});

/** Pairs of points on a sphere, from 1e-4 to 1e-13 apart, so that each point's field is nearly all its partner's. */
export function closePairs(count) {
  const random = seededRandom(5);
  const centres = clouds.sphere(count / 2, random);
  const partners = centres.map((x, index) => x + (random() - 0.5) * 10 ** (-4 - (Math.floor(index / 3) % 90) / 10));
  const charges = randomStrengths(count, random).map((q) => q + Math.sign(q));
  return { sources: Float64Array.of(...centres, ...partners), charges, outputs: ["gradient"] };
}

/** The largest relative error of any one target's vector. */
export const worstVector = (found, exact) =>
  Math.max(
    ...Array.from({ length: exact.length / 3 }, (_, at) =>
      relativeError(pickRows(found, [at], 3), pickRows(exact, [at], 3)),
    ),
  );
