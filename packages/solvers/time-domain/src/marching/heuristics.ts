// The constants of a march. Lengths are in the way that sound goes in one step.

/** Pairs that are this many steps apart are summed for so many steps at once, with the steps in the lanes of a vector. */
export const BLOCK = 8;

/** From afar, a panel is one point up to this radius. A larger one is split. */
export const LARGEST_NODE = 1.5;

/** A near panel is split until each part's radius is below this share of its distance, and below this length. */
export const [WIDEST_ANGLE, LARGEST_PART] = [0.4, 1.2];

/** A part below this angle takes three points in place of six. */
export const NARROW_ANGLE = 0.15;

/** Of the solve in each step. */
export const STEP_TOLERANCE = 1e-9;

/** The fast method joins two boxes whose radii together are at most this share of their distance. */
export const SEPARATION = 0.7;

/** The most that ω·(source's radius)·(targets' radius)/distance may be, which is the phase that a grid has to follow. */
export const WIDEST_PHASE = 1.6;

/** What a link costs for one of its targets, and for a node of a later link, in pairs that are summed one by one. */
export const [TARGET_COST, NODE_COST] = [6, 4];

/** Boxes with fewer pairs than this are not worth a look. */
export const FEWEST_PAIRS = 2500;

/** From so many elements on, the fast method is the quicker. */
export const FAST_FROM = 6000;

/** An element of high order has at most this radius for each node along a side. A near one is split to this angle. */
export const [WIDEST_PATCH, PATCH_ANGLE] = [1.5, 0.6];
