import {
  analyseStability,
  basisErrors,
  lagrangeBasis,
  lagrangeScheme,
  optimalBasis,
  optimalScheme,
  type TemporalBasis,
} from "@farfield/solver-time-domain";
import { relativeError } from "@farfield/testing";
import { type Experiment, type Finding, inRange, percent, plain } from "../experiment.js";
import { largestOf } from "../measure.js";
import { ball, LINE, pulseOn, sixPlaces, totalAround, wing } from "./hu-bodies.js";

const PLACES = [0, 0.2, 0.55, 0.9];

const polynomialAt = (terms: readonly number[], x: number) => terms.reduceRight((sum, term) => sum * x + term, 0);

/** The largest gap between a basis and a function of a step k and the paper's τ = k − η. */
const gapOf = ({ polynomials }: TemporalBasis, exact: (k: number, tau: number) => number) =>
  largestOf(
    polynomials.flatMap((terms, k) =>
      PLACES.map((place) => Math.abs(polynomialAt(terms, place) - exact(k, k - place))),
    ),
  );

/** The paper's shifted polynomials, as products. */
const shifted = (order: number) => (k: number, tau: number) =>
  Array.from({ length: order + 1 }, (_, i) => (i === k ? 1 : 1 - tau / (k - i))).reduce((all, factor) => all * factor);

/** The first piece of its Opt-(5,0), in powers of τ. */
const PRINTED = [1, 2.253708396282178, 1.80298056784606, 0.6435629579203238, 0.09800825706055226, 0.003717475566444615];

function* basisFindings(): Generator<Finding> {
  const optimal = optimalBasis({ past: 5, order: 3, band: 0.5 });
  const gaps = [3, 4, 5].map((order) => gapOf(lagrangeBasis(order), shifted(order)));
  yield { quantity: "Lag-3, 4 and 5 against the paper's products", ...inRange(largestOf(gaps), { most: 1e-12 }) };
  const defects = [0, 1, 2, 3].flatMap((power) =>
    PLACES.map((place) =>
      Math.abs(
        optimal.polynomials.reduce((sum, terms, k) => sum + polynomialAt(terms, place) * k ** power, -(place ** power)),
      ),
    ),
  );
  yield { quantity: "Opt-5: defect of the order conditions up to 3", ...inRange(largestOf(defects), { most: 1e-9 }) };
  yield {
    quantity: "Its Ψ′(0⁻)",
    paper: "2.2537084",
    ...inRange(-optimal.polynomials[0][1], { least: 2.253707, most: 2.253709 }, (value) => value.toFixed(7)),
  };
  const first = { ...optimal, polynomials: optimal.polynomials.slice(0, 1) };
  yield {
    quantity: "Its first piece against the printed one",
    ...inRange(
      gapOf(first, (_, tau) => polynomialAt(PRINTED, tau)),
      { most: 1e-4 },
    ),
  };
  yield {
    quantity: "The optimiser at full order against Lag-5",
    ...inRange(gapOf(optimalBasis({ past: 5, order: 5, band: 0.5 }), shifted(5)), { most: 1e-12 }),
  };
  for (const [name, basis, exact] of [
    ["Lag-3", lagrangeBasis(3), [5.209e-3, 3.11e-2, 1.134e-1]],
    ["Lag-5", lagrangeBasis(5), [1.022e-3, 7.224e-3, 3.281e-2]],
    ["Opt-5", optimal, [4.475e-4, 3.144e-3, 1.417e-2]],
  ] as const) {
    const worst = largestOf(basisErrors(basis, 0.6).map((error, at) => Math.abs(error / exact[at] - 1)));
    yield {
      quantity: `${name}: E₀, E₁ and E₂ at ωΔt = 0.6, against ${exact.map((each) => each.toExponential(3)).join(", ")}`,
      ...inRange(worst, { most: 0.01 }, percent),
    };
  }
}

/** With the paper's errors at ωΔt = π/12, π/8, π/6 and π/4. */
const schemes = () =>
  [
    ["Lag 3-3-3", lagrangeScheme(3), [0.00534, 0.01995, 0.04894, 0.15218]],
    ["Lag 3-4-4", lagrangeScheme(3, 4), [0.00092, 0.00389, 0.01211, 0.09691]],
    ["Lag 3-4-5", lagrangeScheme(3, 4, 5), [0.00106, 0.00413, 0.01189, 0.05655]],
    ["Opt 3-5-5", optimalScheme(), [0.00114, 0.00393, 0.007, 0.01436]],
  ] as const;

async function* stabilityFindings(): AsyncGenerator<Finding> {
  for (const [name, scheme] of [...schemes(), ["Lag 3-5-6", lagrangeScheme(3, 5, 6)] as const]) {
    const radii: number[] = [];
    for (const mesh of [ball(8), wing(16)])
      radii.push((await analyseStability({ mesh, scheme, speedOfSound: 1, timeStep: 0.04 })).spectralRadius);
    const isStable = name !== "Lag 3-5-6";
    yield {
      quantity: `${name}: the larger spectral radius of sphere and wing`,
      paper: isStable ? "stable" : "unstable",
      ...inRange(largestOf(radii), isStable ? { most: 1 + 1e-5 } : { least: 1 + 1e-5 }, sixPlaces),
    };
  }
}

async function* sphereFindings(): AsyncGenerator<Finding> {
  const [timeStep, parts, last] = [0.08, [12, 8, 6, 4], [] as number[]];
  for (const [name, scheme, paper] of schemes()) {
    const { march, at } = await pulseOn({ mesh: ball(20), timeStep, scheme });
    const spectrum = await at(LINE);
    march.dispose();
    const errors = parts
      .map((part) => Math.PI / (part * timeStep))
      .map((k) => relativeError(spectrum(k), totalAround(LINE, k)));
    yield {
      quantity: `${name}: errors at ωΔt = π/12, π/8, π/6 and π/4`,
      paper: paper.map(percent).join(", "),
      farfield: errors.map(percent).join(", "),
    };
    last.push(errors[3]);
  }
  const least = Math.min(...last.slice(1).map((error, at) => last[at] / error));
  yield {
    quantity: "At π/4: the least gain from one of those to the next",
    paper: "1.57",
    ...inRange(least, { least: 1 }, plain),
  };
  yield {
    quantity: "The gain from the first to the last",
    paper: "10.6",
    ...inRange(last[0] / last[3], { least: 5 }, plain),
  };
}

export const huBases: Experiment = {
  name: "hu-bases",
  authors: "Hu: temporal bases",
  title: "On hybrid temporal basis functions for stable numerical solution of time domain boundary integral equations",
  setUp: `The paper gives no time step. Eigenvalues are those of a sphere of 384 elements and a wing of 576, with
Δt = 0.04; with 0.08 all five are stable. Errors are those of the total field on a line behind a sphere of 2,400 elements
with Δt = 0.08, where the paper has 32,642, so the mesh shows in the smallest of them. The Fourier
errors are compared with an independent calculation, as the paper only plots them.`,

  async *run(isQuick) {
    yield* basisFindings();
    if (isQuick) return;
    yield* stabilityFindings();
    yield* sphereFindings();
  },
};
