// Every rule that trades accuracy against time. The constants were fitted to products on spheres, boxes and slivers.
import { factorial } from "@farfield/numerics";
import type { Sites } from "./sites.js";
import { layersOf, type System } from "./system.js";

export const [TIGHTEST, LOOSEST, USUAL_TOLERANCE] = [1e-8, 1e-2, 1e-4];

/** Up to so many pairs of sites, a dense matrix is made sooner than a fast sum. */
export const MOST_DENSE_PAIRS = 2e6;

/** The most radians of a wave between a panel's centroid and its corners. No mesh resolves a wave with more. */
export const MOST_RADIANS = 4;

/** The share of the tolerance that the expansions get. Their error is measured on nodes, whose sum is larger than that on panels. */
export const farShareOf = (isGalerkin: boolean): number => (isGalerkin ? 1 : 0.2);

/** The ratio of radii to distance at which boxes of panels are far, and the most nodes in a leaf. */
export const [ACCEPTANCE, LEAF_NODES] = [0.6, 54];

/** How the integrals of one system are taken. */
export interface Quadrature {
  /** Of the rules for panels that lie apart, by rank. The first is that of the nodes, which stand for a far panel. */
  readonly degrees: readonly number[];
  /** The nodes are not enough within so many of the larger radius. */
  readonly closeness: number;
  /** The least rank that will do on a site of radius `own`, or −1. */
  rankFor(own: number, other: number, distance: number): number;
  /** The estimated error that a pair may have, as a share of a neighbour's integral. */
  readonly pairError: number;
  /** For panels that touch: the nodes of each variable, in one attempt after another. */
  readonly radialNodes: number;
  readonly angularNodes: readonly number[];
  /** For the closed form: the degrees of the test rule and of its check, and how often a test panel may be quartered. */
  readonly outerDegrees: readonly number[];
  readonly depth: number;
  /** For a thin test panel: the nodes along a strip of it and across, and the estimated error that a strip may have. */
  readonly stripNodes: readonly [along: number, across: number];
  readonly stripError: number;
  /** Along an edge, for waves. A linear density on a thin panel magnifies their error by the square of its aspect. */
  readonly lineNodes: number;
  /** The sum over nodes cancels too far for a point within this share of a radius from one. */
  readonly leastGap: number;
}

const DEGREES = [2, 4, 6, 9, 13, 17, 21];

/** Nodes are used only if they reach this near, in radii. Beyond that, more nodes are cheaper than more close pairs. */
const MOST_CLOSENESS = 8;

/** No product rule is trusted on a panel that is nearer to the other than this many of its radii. */
const LEAST_CLEARANCE = 1.3;

/** The rule of Sauter and Schwab converges slowly on a thin panel. */
export const isSliver = ({ radii, areas }: Sites, panel: number): boolean => radii[panel] ** 2 > 6 * areas[panel];

/** A strip is cut at this share of its length from an end that a corner of the other panel is near, and at most so often. */
export const [STRIP_GRADING, MOST_STRIP_CUTS] = [0.25, 24];

/** A strip's nodes notice what is narrower than the strip by up to this factor. */
export const STRIP_REACH = 8;

export const radiansOf = ({ wavenumber, trials }: System): number =>
  wavenumber ? Math.hypot(wavenumber.re, wavenumber.im) * trials.radii.reduce((a, b) => Math.max(a, b), 0) : 0;

export function quadratureFor(system: System, tolerance: number): Quadrature {
  const { tests, fields } = system;
  const digits = -Math.log10(tolerance);
  const radians = radiansOf(system);
  // A linear density uses up one degree of a rule. The hypersingular form on panels has only the single layer's kernel.
  const orders = fields.map(({ test, trial }) => {
    const slopes = Number(Boolean(test.slope)) + Number(Boolean(trial.slope));
    const isLinear = [...layersOf(test), ...layersOf(trial)].some(({ width }) => width > 1);
    return { spare: Number(!isLinear), slopes: tests.corners ? Math.min(1, slopes) : slopes };
  });
  const spare = Math.min(...orders.map((order) => order.spare));
  const slopes = Math.max(...orders.map((order) => order.slopes));
  // On a smooth surface, the neighbours of a point add little to a slope, so the same error weighs more there.
  const weight = 0.01 * (spare ? 3 : 1) * (tests.corners ? 1 : 3 * 2 ** slopes);
  /** A rule's error falls like a power of radius ÷ distance. This is the distance, in radii, at which it meets the tolerance. */
  const clearanceOf = (degree: number) => {
    const power = degree + spare;
    return Math.max(LEAST_CLEARANCE, ((weight * power ** slopes) / tolerance) ** (1 / power) / 2);
  };
  const resolvesWave = (degree: number) =>
    (0.5 * (radians / 2) ** (degree + spare)) / factorial(degree + spare) <= tolerance;
  const lowest = DEGREES.findIndex((degree) => clearanceOf(degree) <= MOST_CLOSENESS && resolvesWave(degree));
  const degrees = DEGREES.slice(lowest).filter(
    (degree, rank, all) => rank < 2 || (degree < 17 && clearanceOf(all[rank - 1]) > LEAST_CLEARANCE),
  );
  const clearances = Float64Array.from(degrees, clearanceOf);
  const angular = Math.ceil(digits + 0.5);
  return {
    degrees,
    closeness: Math.max(clearances[0], LEAST_CLEARANCE) + 1,
    rankFor(own, other, distance) {
      const gap = distance - other;
      for (let rank = 0; rank < clearances.length; rank++) if (gap >= clearances[rank] * own) return rank;
      return own === 0 ? 0 : -1;
    },
    pairError: 0.7 * tolerance,
    radialNodes: radians > 0 ? Math.ceil(3 + radians + (digits * Math.min(1, Math.sqrt(radians))) / 2) : 3,
    angularNodes: [angular, angular + 2, 2 * angular],
    outerDegrees: digits > 5 ? [13, 9] : [6, 4],
    depth: Math.min(8, Math.ceil(digits + 2)),
    stripNodes: [Math.ceil(digits + 3), Math.ceil(digits + 1)],
    stripError: 0.5 * tolerance,
    lineNodes: Math.ceil(14 + 2 * digits + 2 * radians),
    leastGap: (1e-13 / tolerance) ** (1 / (slopes + 2)),
  };
}
