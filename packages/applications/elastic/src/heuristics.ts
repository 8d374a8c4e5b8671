// Every tuning constant and limit of the package.

/** A segment's singular part is integrated for targets within this many of its lengths from its midpoint. */
export const NEAR_LENGTHS = 6.5;

/**
 * The P and S parts of a pair cancel to (kr)² of their size, with k the shear wavenumber. Fields are therefore taken no
 * nearer to the interface than this over k, and a segment is at least twice as long.
 */
export const LEAST_PHASE = 3e-4;

/** Fewer segments for the shortest wavelength get a warning, and fewer than the second number are refused. */
export const [ENOUGH_SEGMENTS, FEWEST_SEGMENTS] = [6, 1];

/** The shares of its peak at which a field at the ends of the interface gets a warning: the beam, and the solution. */
export const [BEAM_AT_ENDS, MOTION_AT_ENDS] = [0.01, 0.1];

/** The share of the beam's peak on the interface at which its jump across the plane of the waist gets a warning. */
export const LARGEST_JUMP = 0.01;

/** The beam has missed the interface if less than this share of its amplitude arrives. */
export const LEAST_ARRIVAL = 1e-3;

/** The rows of this many segments are checked against direct sums. */
export const CHECKED_SEGMENTS = 96;

/** The tolerance of a P or an S part, which is larger than their sum where the shortest segment's `phase` is small. */
export const partTolerance = (tolerance: number, phase: number): number =>
  Math.max(1e-12, tolerance * Math.min(1, phase ** 2));

/** The shares of the tolerance that are tried in turn, until the sample's error is within `MARGIN` of it. */
export const TIGHTENINGS = [1, 1 / 30, 1e-3];
export const MARGIN = 0.7;

/** Up to so many segments, the multilevel method may sum every pair. */
export const MOST_DIRECT_SEGMENTS = 128;

/** The digits of plane waves for a part's tolerance. Its three derivatives cost about one. */
export const digitsFor = (tolerance: number): number => Math.min(13, 1 - Math.log10(tolerance));

/**
 * The most segments in a group: √N of them, or N^⅓ with rays, but enough for plane waves, which fail in groups much
 * smaller than a wavelength. `phase` is that of the mean segment.
 */
export const groupSize = (count: number, phase: number, rays: boolean): number =>
  Math.ceil(Math.max(rays ? 2 * Math.cbrt(count) : 0.6 * Math.sqrt(count), Math.min(count, 2 / phase)));

export const [TIGHTEST_TOLERANCE, LOOSEST_TOLERANCE] = [1e-8, 1e-2];

/** Coordinates are at most this many wavelengths, and a beam's width lies between the other two numbers of them. */
export const [FARTHEST, NARROWEST, WIDEST] = [1e9, 1e-3, 1e4];

export const MOST_SEGMENTS = 1e5;
export const MOST_TARGETS = 1e7;

/** The methods that store more than a few numbers for each segment. At these limits they take some gigabytes. */
export const MOST_SEGMENTS_OF = { dense: 3200, "single-level": 30000, rays: 30000, multilevel: MOST_SEGMENTS };

/** The limits of the wavenumber integral: its nodes, and those times the targets. */
export const [MOST_NODES, MOST_TERMS] = [1e6, 1e10];
