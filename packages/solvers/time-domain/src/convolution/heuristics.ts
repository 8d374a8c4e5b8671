// Every tuning constant and limit of convolution quadrature.

/** The static part of the kernel is integrated over a panel for points within this many of its lengths. */
export const NEAR_LENGTHS = 8;

/** In its lengths: how close to a panel a source or a target may be. */
export const CLEARANCE = 1e-3;

/** The contour has at least this many points for each step. More cost more solves, and fewer need more digits in each. */
export const POINTS_PER_STEP = 1.5;

/** The share of the tolerance for what wraps around the contour. Sound after the last step may be louder than any before. */
export const ALIASING_SHARE = 0.05;

export const [TIGHTEST_TOLERANCE, DEFAULT_TOLERANCE, LOOSEST_TOLERANCE] = [1e-6, 1e-4, 1e-2];

/** Of the sums and the solve at one frequency. */
export const [TIGHTEST_SOLVE, LOOSEST_SOLVE] = [1e-11, 1e-2];

/** The automatic choice weighs a far field against one plain sum, and a solve takes several. Beyond this it gets no say. */
export const MOST_DIRECT_PANELS = 1400;

/** There is a warning for fewer panels than this in a wavelength, and for a wave that arrives more radians out of phase. */
export const [ENOUGH_PANELS, LARGEST_LAG] = [10, 0.3];

/** The same for fewer panels than this around a body, however long the waves are. */
export const FEWEST_AROUND = 12;

/**
 * The equation on the walls has the resonances of a body's inside, and the errors of panels of length h make them grow:
 * by about `RINGING_GROWTH`·(kh)³ nepers while sound goes once around a circle, where k is a signal's typical wavenumber.
 * The backward difference damps them more than that if sound covers `STABLE_STRIDE`·h in a step.
 */
export const [RINGING_GROWTH, STABLE_STRIDE] = [1.5, 0.4];

export const MOST_STEPS = 2 ** 18;
export const MOST_PANELS = 1e5;

/** Of all signals together, those of the targets included. */
export const MOST_SAMPLES = 2 ** 26;
