import { type Cloud, clouds } from "@farfield/testing";
import { laplaceFormula, otherFormulas } from "./formulas.js";
import { helmholtz, type Interaction, laplace, stokes } from "./interactions.js";

/** A sum to time. The targets are the sources. */
export interface BenchmarkCase {
  name: string;
  interaction: Interaction;
  cloud: Cloud;
  /** What runs when no flag says otherwise. */
  points: number;
  tolerances: number[];
}

const row = (name: string, interaction: Interaction, cloud: Cloud, points: number, tolerances: number[]) => ({
  name,
  interaction,
  cloud,
  points,
  tolerances,
});

export const cases: readonly BenchmarkCase[] = [
  row("cube", laplace(3), clouds.cube, 1e6, [1e-3, 1e-6, 1e-9, 1e-12]),
  row("sphere", laplace(3), clouds.sphere, 1e6, [1e-3, 1e-6]),
  row("plummer", laplace(3), clouds.plummer, 1e6, [1e-3, 1e-6]),
  row("square", laplace(2), clouds.cube, 1e6, [1e-6, 1e-12]),
  row("helmholtz-square", helmholtz(2, 100), clouds.cube, 1e6, [1e-6]),
  row("helmholtz-cube", helmholtz(3, 10), clouds.cube, 2e5, [1e-7]),
  row("helmholtz-sphere", helmholtz(3, 100), clouds.sphere, 2e5, [1e-2]),
  ...[24, 48, 96].map((across) =>
    row(`waves-${across}`, helmholtz(3, 2 * Math.PI * across), clouds.sphere, 5e5 * (across / 48) ** 2, [1e-3]),
  ),
  row("stokes", stokes(), clouds.cube, 2e5, [1e-4, 1e-5]),
  row("laplace-formula", laplaceFormula, clouds.cube, 1e6, [1e-6]),
  ...Object.entries(otherFormulas).map(([name, formula]) => row(name, formula, clouds.cube, 2e5, [1e-3, 1e-6])),
];

export function findCase(name: string): BenchmarkCase {
  const found = cases.find((candidate) => candidate.name === name);
  if (!found) throw new Error(`There is no case "${name}"; choose from ${cases.map((c) => c.name).join(", ")}.`);
  return found;
}
