// The rules of adaptation. They were fitted to a square screen, a cube and a spherical shell with a hole.
import type { SurfaceCondition } from "../types.js";

export const [LEAST_VERTICES, USUAL_VERTICES, MOST_VERTICES] = [50, 1000, 400_000];

/** The paper remeshes five times at each size. */
export const [USUAL_PASSES, MOST_PASSES] = [3, 20];

/** There are from two levels to so many. The first has at least these vertices, and these edges in a wavelength. */
export const [MOST_LEVELS, FIRST_VERTICES, FIRST_EDGES_PER_WAVELENGTH] = [5, 60, 4];

/** Along a wave's crest, an edge may be this share of a wavelength. */
export const LONGEST_EDGE = 1 / 3;

/**
 * The p of the norm. At a soft rim the density has no L² norm, which would draw ever more vertices there. On other surfaces
 * the density is bounded, and the error of its slope counts, which is largest at the rim.
 */
export const normFor = (surface: SurfaceCondition): number => (surface === "soft" ? 1 : 4);

/** Thinner triangles gain little, and their integrals take longer. */
export const MOST_ANISOTROPY = 300;

/** About this share of the vertices would be needed for the curvature alone. */
export const CURVATURE_SHARE = 0.4;

/** A point source alone makes no edge shorter than this share of the mesh's radius. */
export const SOURCE_SIZE = 1e-4;

/** Of a mesh that fits a metric, to begin with. Later meshes take it from the one before, within the bounds. */
export const [VERTICES_PER_COMPLEXITY, FEWEST_PER_COMPLEXITY, MOST_PER_COMPLEXITY] = [1.35, 1, 2];

/** The far field has settled if it changes by less than this while the vertices grow by at least this factor. */
export const [SETTLED_CHANGE, LEAST_GROWTH] = [0.05, 1.3];

/** A mesh gets a warning if it has more than so many times the vertices that were asked for. */
export const MOST_EXCESS = 1.25;

/** The directions in which far fields are compared. */
export const COMPARED_DIRECTIONS = 64;
