// How a pulse is shaped and followed.

/** ωΔt at the highest frequency, for the optimal scheme and for the damped one. */
export const RADIANS = { optimal: Math.PI / 8, damped: Math.PI / 12 };

/** In a step, sound goes at most so many times the root of a typical triangle's area. Longer steps make more pairs near. */
export const STEP_LENGTH = 1.2;

/** The pulse's width in radians of the highest frequency, which keeps a quarter of its strength there; and in steps, at least. */
export const [WIDTH_RADIANS, NARROWEST_STEPS] = [2.4, 6];

/** It starts so many widths before its peak, at 1e-8 of that. */
export const LEAD = 4.3;

/** A constant on the surface decays so many times while sound crosses the mesh. */
export const RELAXATION = 4;

/**
 * Triangles are split until a wavelength holds so many edges, the mesh's diagonal so many, and the way to the source so
 * many, as long as there are no more of them than this. Each has one value, so they need to be smaller than `scatter`'s.
 */
export const [EDGES_PER_WAVE, EDGES_ACROSS, EDGES_TO_SOURCE, MOST_SPLIT] = [8, 12, 2, 6000];

/** A larger mesh may still gain so many, which is enough around a close source. */
export const MOST_ADDED = 1000;

/** Fewer on the way to the source get a warning. */
export const LEAST_EDGES_TO_SOURCE = 1;

/** After the pulse, sound may cross the mesh so many times. Memory is planned for fewer. */
export const [MOST_CROSSINGS, USUAL_CROSSINGS] = [40, 4];

/** The solution grows if it is so many times its quietest since the pulse, or so many times its peak during it. */
export const [OVER_QUIETEST, OVER_PEAK] = [100, 10];
