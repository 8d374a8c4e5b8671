// Every rule that trades the quality of a mesh against time, and the limits.

export const cosineOf = (degrees: number): number => Math.cos((degrees * Math.PI) / 180);

/** The most triangles that the remesher holds, at about a kilobyte each. */
export const MOST_TRIANGLES = 1e6;

/** In degrees. It keeps the edges of an icosahedron and of an eight-sided prism. */
export const RIDGE_ANGLE = 40;

/** An edge whose length in the metric lies between these is left alone. */
export const [SHORTEST, LONGEST] = [Math.SQRT1_2, Math.SQRT2];

/** No edge is made shorter than this share of the mesh's size, and no triangle lower than this share of its length. */
export const [LEAST_EDGE, LEAST_HEIGHT] = [1e-8, 1e-7];

/**
 * Cosines of a triangle's tilt against the surface. Its score falls from the first to nothing at the last, and only a split
 * may take it past the second.
 */
export const [FREE_TILT, USUAL_TILT, WORST_TILT] = [20, 35, 75].map(cosineOf);

/** A line may lie this share of an edge's length from the edge. On a circle, such an edge spans 45°. */
export const MOST_BULGE = 0.1;

/** A collapse may lower the worst score around it to this, or by this factor; a split by the last factor. */
export const [FAIR_SCORE, COLLAPSE_LOSS, SPLIT_LOSS] = [0.3, 0.7, 0.05];

/** No flip improves two faces that score more than this, which is half a square's score. */
export const FINE_SCORE = Math.sqrt(3) / 2;

/** A flip or a move has to raise the worst score by this factor. */
export const LEAST_GAIN = 1.01;

/** A vertex stays if it would move by less than this length in the metric. */
export const LEAST_MOVE = 0.03;

/** Sweeps end once they change less than this share of the vertices, or at the most. */
export const [SETTLED_SHARE, MOST_SWEEPS] = [0.01, 40];

/** At first a collapse may leave an edge of this length. That breaks up rows of short edges, which else lock. */
export const LOOSE_LONGEST = 1.9;

/** The most sweeps of that kind, and after it. One that changes the count of vertices by more than the share is free. */
export const [LOOSE_SWEEPS, STRICT_SWEEPS, FAST_SHARE] = [5, 5, 0.05];

/** A fit takes rings of triangles until it has so many points and no smaller pivot, or has the usual rings. */
export const [LEAST_POINTS, LEAST_PIVOT, USUAL_RINGS] = [6, 0.02, 4];

/** With a smaller pivot the points leave a term open, as on a single strip of triangles. It is 0 if the most rings do too. */
export const [OPEN_PIVOT, MOST_RINGS] = [1e-6, 16];

/** The defaults of the optimal metric. The least size is a share of the mesh's size. */
export const [NORM, GRADATION, ANISOTROPY, LEAST_SIZE] = [2, 3, 1000, 1e-6];

/** The paper's cap on the size is 3.5/√complexity, on the unit sphere. This is that cap over √(area/complexity). */
export const SEMI_ISOTROPIC_SIZE = 3.5 / Math.sqrt(4 * Math.PI);

/** The complexity is met within this share, in at most so many tries. */
export const [COMPLEXITY_SLACK, MOST_SCALINGS] = [0.003, 30];
