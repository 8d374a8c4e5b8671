import { type Kernel, laplace2d, laplace3d } from "@farfield/fmm";
import { type Cloud, clouds, exactLaplace } from "@farfield/testing";

/** Flat arrays by input or output name. */
export type Fields = Record<string, Float64Array>;

/** A kernel, what goes in and comes out, and an independent way to the right answer. */
export interface Interaction {
  /** The name of the kernel's factory, by which peers know it. */
  name: string;
  dimension: 2 | 3;
  kernel(): Kernel;
  /** The number of doubles for each point, by name. */
  inputs: Record<string, number>;
  outputs: Record<string, number>;
  exact(sources: Float64Array, inputs: Fields, targets: Float64Array): Fields;
}

/** A sum to time. The targets are the sources. */
export interface BenchmarkCase {
  name: string;
  interaction: Interaction;
  cloud: Cloud;
  /** What runs when no flag says otherwise. */
  points: number;
  tolerances: number[];
}

function laplace(dimension: 2 | 3): Interaction {
  return {
    name: `laplace${dimension}d`,
    dimension,
    kernel: dimension === 3 ? laplace3d : laplace2d,
    inputs: { charges: 1 },
    outputs: { potential: 1, gradient: dimension },
    exact: (sources, { charges }, targets) =>
      exactLaplace({ dimension, sources, charges, targets, outputs: ["potential", "gradient"] }),
  };
}

export const cases: readonly BenchmarkCase[] = [
  { name: "cube", interaction: laplace(3), cloud: clouds.cube, points: 1e6, tolerances: [1e-3, 1e-6, 1e-9, 1e-12] },
  { name: "sphere", interaction: laplace(3), cloud: clouds.sphere, points: 1e6, tolerances: [1e-3, 1e-6] },
  { name: "plummer", interaction: laplace(3), cloud: clouds.plummer, points: 1e6, tolerances: [1e-3, 1e-6] },
  { name: "square", interaction: laplace(2), cloud: clouds.cube, points: 1e6, tolerances: [1e-6, 1e-12] },
];

export function findCase(name: string): BenchmarkCase {
  const found = cases.find((candidate) => candidate.name === name);
  if (!found) throw new Error(`There is no case "${name}"; choose from ${cases.map((c) => c.name).join(", ")}.`);
  return found;
}
