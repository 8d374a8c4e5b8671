/** Kernels typed as formulas in 3D, each with its value and gradient written out by hand. */
import { defineKernel } from "@farfield/fmm";
import type { PairRule } from "@farfield/testing";
import type { Interaction } from "./interactions.js";

type Rule = PairRule<"charges", "potential" | "gradient">;

function interactionOf(formula: string, parameters: Record<string, number>, pair: Rule, atZero: number): Interaction {
  const definition = { dimension: 3, formula, parameters } as const;
  return {
    name: "defineKernel",
    parameters: definition,
    kernel: () => defineKernel(definition),
    reference: {
      dimension: 3,
      inputs: { charges: 1 },
      outputs: { potential: 1, gradient: 3 },
      pair,
      // No gradient here has a limit other than zero.
      atZero: ({ strengths: { charges } }, { potential }) => charges && potential?.fill(atZero * charges[0]),
    },
    inputs: ["charges"],
    outputs: ["potential", "gradient"],
  };
}

/** The rule for K(r), from K and K′. */
const radial =
  (value: (r: number) => number, slope: (r: number) => number): Rule =>
  ({ r, e, strengths: { charges } }, { potential, gradient }) => {
    if (!charges) return;
    if (potential) potential[0] = charges[0] * value(r);
    const along = charges[0] * slope(r);
    for (let i = 0; gradient && i < 3; i++) gradient[i] = along * e[i];
  };

const a = 0.1;
const softened = (r: number) => Math.sqrt(r * r + a * a);

const widths = { a: 0.2, b: 0.3, c: 0.5 };
const rates = Object.values(widths).map((width) => width ** -2);
const anisotropic: Rule = ({ r, e, strengths: { charges } }, { potential, gradient }) => {
  if (!charges) return;
  const value = charges[0] * Math.exp(-r * r * rates.reduce((total, rate, i) => total + rate * e[i] * e[i], 0));
  if (potential) potential[0] = value;
  for (let i = 0; gradient && i < 3; i++) gradient[i] = -2 * rates[i] * r * e[i] * value;
};

/** The Laplace kernel, to hold against the built-in one. */
export const laplaceFormula: Interaction = interactionOf(
  "1/(4*pi*r)",
  {},
  radial(
    (r) => 1 / (4 * Math.PI * r),
    (r) => -1 / (4 * Math.PI * r * r),
  ),
  0,
);

/** Kernels that are not built in, by the name of their case. */
export const otherFormulas: Record<string, Interaction> = {
  softened: interactionOf(
    "1/sqrt(r^2 + a^2)",
    { a },
    radial(
      (r) => 1 / softened(r),
      (r) => -r / softened(r) ** 3,
    ),
    1 / a,
  ),
  multiquadric: interactionOf(
    "sqrt(r^2 + a^2)",
    { a },
    radial(softened, (r) => r / softened(r)),
    a,
  ),
  "thin-plate": interactionOf(
    "r^2*log(r)",
    {},
    radial(
      (r) => r * r * Math.log(r),
      (r) => r * (2 * Math.log(r) + 1),
    ),
    0,
  ),
  exponential: interactionOf(
    "exp(-r)",
    {},
    radial(
      (r) => Math.exp(-r),
      (r) => -Math.exp(-r),
    ),
    1,
  ),
  "inverse-square": interactionOf(
    "1/r^2",
    {},
    radial(
      (r) => 1 / (r * r),
      (r) => -2 / (r * r * r),
    ),
    0,
  ),
  anisotropic: interactionOf("exp(-(dx/a)^2 - (dy/b)^2 - (dz/c)^2)", widths, anisotropic, 1),
};
