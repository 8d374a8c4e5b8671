// Every tuning constant of flow noise.

/** In the size of the box around the bodies: the default reach, and one below which there is a warning. */
export const [REACH, SHORT_REACH] = [30, 10];

/** The reach is at most this share of the distance to the nearest receiver. */
export const REACH_SHARE = 0.75;

/** The share of the reach at which vortices begin to fade. */
export const FADE_START = 0.25;

/** The sources are turned on over so many steps. */
export const RAMP_STEPS = 128;

/** A cell is at most as wide as sound travels in so many steps. The backward difference damps waves of a few cells. */
export const CELL_STEPS = 6;

/** A cell is split if a wall is within this many of its widths from its centre … */
export const WALL_WIDTHS = 1.25;

/** … until it is no wider than so many panels, and no wider than this share of their body's perimeter. */
export const [CELL_PANELS, CELL_SHARE] = [8, 1 / 24];

/** Where a wall turns by more than this angle, cells are no wider than so many panels. */
export const [CORNER_ANGLE, CORNER_PANELS] = [0.4, 0.8];

/** Of the polynomials on a cell. */
export const DEGREE = 3;

/** In decibels: the damping on the way to the farthest receiver that sets `highestFrequency`. */
export const DAMPING = 1;
