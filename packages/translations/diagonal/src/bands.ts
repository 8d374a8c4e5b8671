// Which boxes get surfaces and which get plane waves. Sizes are half-widths in radians.
import { checkWhole, FarfieldError, type Kernel, type LevelRule } from "@farfield/core";
import { lengthOf, sideFor } from "./directions.js";
import { bandwidthOf, degreeFor, growth, IN_CUBES } from "./truncation.js";
import { radiansPer, wavenumberOf } from "./wavenumber.js";

/** Past this order, rounding rules. */
export const HIGHEST_ORDER = 17;

/** The largest boxes with expansions. A table of their translations takes seconds; in space, an expansion takes 16 MB. */
const LARGEST: Readonly<Record<number, number>> = { 2: 1e4, 3: 200 };

/** Below this size, about half a wavelength across, surfaces are the cheaper. */
const SMALLEST = 1.5;

/** What the surfaces gain with each order, and the most that is asked of plane waves. Distant pairs get more. */
const DIGITS_PER_ORDER: Readonly<Record<number, number>> = { 2: 0.88, 3: 0.83 };
const MOST_DIGITS: Readonly<Record<number, number>> = { 2: 13, 3: 11.8 };

const FLOAT_DIGITS = 6;

/** Damping across a half-width, beyond which the waves of a box would overflow. */
const MOST_DAMPING = 100;

/** The pairs of points that cost as much as a translation, for each double of an expansion. */
const PAIRS_PER_DOUBLE = 0.5;

/** The sizes of boxes for one dimension and one order of the surfaces. */
export class Bands {
  /** From here on, boxes have plane waves alone. The level just below has both, and hands over. */
  readonly firstWaves: number;
  /** From here on, plane waves are accurate with one box between two that are far. Smaller ones need two. */
  private readonly firstNarrow: number;
  private readonly dimension: number;
  private readonly digits: number;

  constructor(dimension: number, order: number) {
    checkWhole("order", order, 3, HIGHEST_ORDER);
    this.dimension = dimension;
    this.digits = Math.min(MOST_DIGITS[dimension], DIGITS_PER_ORDER[dimension] * order);
    const leastFor = (separation: number) => {
      let size = LARGEST[3];
      while (size > SMALLEST && this.degreeAt(size / 1.05, separation)) size /= 1.05;
      return size;
    };
    this.firstNarrow = leastFor(1);
    // The level below one with a separation of 2 inherits pairs that surfaces do not serve.
    this.firstWaves = Math.min(this.firstNarrow, 2 * leastFor(2));
  }

  separationAt(size: number): 1 | 2 {
    return size >= this.firstWaves && size < this.firstNarrow ? 2 : 1;
  }

  /** The degree of the plane waves in boxes of this size. */
  degreeIn(size: number): number {
    const separation = size >= this.firstNarrow ? 1 : 2;
    // A level that only hands over is never translated.
    return this.degreeAt(size, separation) ?? this.degreeAt(size, Infinity) ?? 0;
  }

  /** The side of their directions. A parent's translations magnify the error of interpolation, which may ask for more. */
  sideIn(size: number): number {
    const lost = this.lostIn(2 * size);
    return sideFor(
      Math.max(this.degreeIn(size), bandwidthOf(Math.sqrt(this.dimension) * size, this.digits + lost) - 1),
    );
  }

  /** How many directions they have. */
  directionsIn(size: number): number {
    return lengthOf(this.dimension, this.sideIn(size)) / 2;
  }

  /** Whether the tables of their translations keep enough digits as floats. */
  bearsFloats(size: number): boolean {
    return this.digits + this.lostIn(size) <= FLOAT_DIGITS;
  }

  /** The digits by which the translation between the closest far boxes magnifies an error. */
  private lostIn(size: number): number {
    const separation = size >= this.firstNarrow ? 1 : 2;
    return growth(this.degreeIn(size) + 1, 2 * (separation + 1) * size) / Math.LN10;
  }

  private degreeAt(size: number, separation: number): number | undefined {
    return degreeFor(this.digits, 2 * Math.sqrt(this.dimension) * size, 2 * (separation + 1) * size, IN_CUBES);
  }
}

/** The half-width of the largest box that can hold plane waves. Larger ones are summed directly. */
export function largestWideband(kernel: Kernel): number {
  const k = wavenumberOf(kernel);
  return Math.min(LARGEST[kernel.dimension] / radiansPer(k), MOST_DAMPING / k.im);
}

export const unsuitedLists = (): FarfieldError =>
  new FarfieldError(
    "UNSUPPORTED",
    "These lists do not suit plane waves; give adaptiveLists `widebandLevels` as `perLevel`.",
  );

/** The options of {@link widebandLevels}. */
export interface WidebandLevelsOptions {
  readonly kernel: Kernel;
  /** That of the scheme. */
  readonly order: number;
  /** Boxes with fewer pairs of points than a translation is worth are summed directly, but never with more than this. */
  readonly mostDirect?: number | undefined;
}

/** What {@link widebandScheme} needs of each level of the lists. Give it to `adaptiveLists` as `perLevel`. */
export function widebandLevels({
  kernel,
  order,
  mostDirect = Infinity,
}: WidebandLevelsOptions): (halfWidth: number) => LevelRule {
  const [bands, radians, largest] = [
    new Bands(kernel.dimension, order),
    radiansPer(wavenumberOf(kernel)),
    largestWideband(kernel),
  ];
  return (halfWidth) => {
    const size = radians * halfWidth;
    if (size < bands.firstWaves) return {};
    const worth = () => Math.min(mostDirect, 2 * PAIRS_PER_DOUBLE * bands.directionsIn(size));
    return {
      separation: bands.separationAt(size),
      meetsPoints: false,
      directPairs: halfWidth > largest ? Infinity : worth(),
    };
  };
}
