// A system as a list of single operators between two layers.
import type { Wish } from "../integrals/integrator.js";
import { momentOf } from "../integrals/jobs.js";
import type { Layer, System } from "../system.js";

/** One operator. Its integrals come from the pass for the values of the tests, or from that for their slopes. */
export interface Term {
  readonly trial: Layer;
  readonly pass: 0 | 1;
  /** 0 for a single layer's kernel, and 1 for a double one's. */
  readonly kernel: 0 | 1;
  /** The hypersingular operator on panels, which is −∫∫G (curl f · curl g − k² n·n′ fg), from a single layer's integrals. */
  readonly isCurled: boolean;
  /** For a term that is its own mirror image in a symmetric system: only trial sites up to the test site count. */
  readonly isHalved: boolean;
}

/** A test layer, and the terms that it tests. */
export interface Tested {
  readonly test: Layer;
  readonly terms: readonly Term[];
}

/** For a symmetric system they make a matrix H, and the system is H + Hᵀ. */
export function termsOf({ fields, tests, isSymmetric = false }: System): Tested[] {
  const isGalerkin = tests.corners !== undefined;
  const termFor = (trial: Layer | undefined, testSlope: 0 | 1, trialSlope: 0 | 1): Term[] => {
    if (!trial || (isSymmetric && testSlope > trialSlope)) return [];
    const [isCurled, isHalved] = [isGalerkin && testSlope + trialSlope === 2, isSymmetric && testSlope === trialSlope];
    if (isCurled) return [{ trial, pass: 0, kernel: 0, isCurled, isHalved }];
    // On panels D* is the transpose of D, so the pass for slopes integrates a double layer with the sites swapped.
    return [{ trial, pass: testSlope, kernel: isGalerkin && testSlope ? 1 : trialSlope, isCurled, isHalved }];
  };
  return fields.flatMap(({ test, trial }) =>
    ([0, 1] as const).flatMap((slope) => {
      const layer = slope ? test.slope : test.value;
      return layer
        ? [{ test: layer, terms: [...termFor(trial.value, slope, 0), ...termFor(trial.slope, slope, 1)] }]
        : [];
    }),
  );
}

/** Whether a pass integrates with the trial site as the test. */
export const isSwapped = ({ tests }: System, pass: number): boolean => pass === 1 && tests.corners !== undefined;

/** What a pass has to find; no moments if it is not needed. */
export function wishOf(system: System, all: readonly Tested[], pass: number): Wish {
  const swapped = isSwapped(system, pass);
  const moments = all.flatMap(({ test, terms }) =>
    terms.flatMap(({ trial, kernel, isCurled, pass: own }) => {
      if (own !== pass) return [];
      const [fs, gs] = [test, trial].map(({ width }) => [0, 1, 2].slice(0, isCurled && !system.wavenumber ? 1 : width));
      return fs.flatMap((f) => gs.map((g) => (swapped ? momentOf(kernel, g, f) : momentOf(kernel, f, g))));
    }),
  );
  return { isSlope: pass === 1 && !swapped, moments: [...new Set(moments)].sort((a, b) => a - b) };
}

/** Collects the terms that have a test site. */
export const termsAt = (all: readonly Tested[], site: number): Term[] =>
  all.flatMap(({ test, terms }) => (test.factors[site] === 0 ? [] : terms));

export const hasPair = ({ trial, isHalved }: Term, test: number, site: number): boolean =>
  trial.factors[site] !== 0 && !(isHalved && site > test);

/** The passes that a pair takes part in, as bits. */
export function passesOf(terms: readonly Term[], test: number, trial: number): number {
  let passes = 0;
  for (let k = 0; k < terms.length; k++) if (hasPair(terms[k], test, trial)) passes |= 1 << terms[k].pass;
  return passes;
}
