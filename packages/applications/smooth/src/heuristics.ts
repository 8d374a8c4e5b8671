// Every tuning rule. A size is the diameter of the least ball around a triangle, and σ is the local width.

/** A triangle's size over the width that it asks for (Vico, Greengard, O'Neil and Rachh). */
export const SHARPNESS = { usual: 2.5, least: 1, most: 20 };

/** The standard deviation of a triangle's say in the local width, in its sizes. */
export const LOCAL_SPREAD = 1;

/** That of the global width, in sizes of the largest triangle. */
export const GLOBAL_SPREAD = Math.sqrt(5);

/** A triangle counts as this share of the largest one at its finest corner, at least. So a lone speck narrows nothing. */
export const LEAST_SHARE = 0.5;

/** Within `reach` sizes of a small triangle, others are split down to `ratio` of its sizes plus their distance. */
export const GRADING = { ratio: 3.1, reach: 3 };

/** Where the blur is narrowed, sides below this share of the longest stay whole. Else slivers would breed small neighbours. */
export const SPARED_SIDE = 0.55;

/**
 * A new vertex is merged into a neighbour within `distance` of its longest edge, if that leaves each tile the share
 * `area`, and stretches none by the factor `length`.
 */
export const MERGING = { distance: 0.35, area: 0.25, length: 1.15 };

/** The order of the rule on a triangle that is so many widths across. Above `HIGHEST_SOURCE_ORDER` it is cut in four. */
export const sourceOrderFor = (least: number, widths: number): number => least + Math.max(0, Math.ceil(widths - 3.3));

export const [SOURCE_ORDER, HIGHEST_SOURCE_ORDER] = [4, 12];

/** The r²/2σ² from which a pair counts as Laplace's. */
export const nearExponent = (accuracy: number): number => 2 - Math.log(accuracy);

/** The far field, or nothing where all pairs take less. Each order gains 0.075 digits more than the threshold gives. */
export function farFor(accuracy: number, sources: number, targets: number) {
  const threshold = 0.5;
  const order = Math.max(4, Math.ceil((-Math.log10(accuracy) - 0.2) / (0.075 - Math.log10(threshold))));
  const isDirect = sources * targets < 1e8 + (1000 + 2 * order ** 2) * (sources + targets);
  return { isDirect, threshold, order, leafSize: 64 + 6 * order, directBelow: order ** 3 / 30 };
}

/** A stage of Newton's method: the accuracy of its sums, and the step, in widths, after which a point is done. */
export interface Stage {
  readonly accuracy: number;
  readonly lastStep: number;
}

/** A step cubes the error, so early ones need few digits. After the last, the gradient lacks the square of the step. */
export const stagesFor = (tolerance: number): Stage[] => [
  ...[
    { accuracy: 1e-3, lastStep: 0.2 },
    { accuracy: 1e-7, lastStep: 0.01 },
  ].filter(({ accuracy }) => accuracy > 100 * tolerance),
  { accuracy: tolerance, lastStep: Math.sqrt(tolerance) },
];

export const SURVEY: Stage = { accuracy: 1e-4, lastStep: 0.1 };

/** The survey looks at a tile again if its width or its directions have changed by this share. */
export const NOTICED_CHANGE = 0.02;

/** The steps of a point in one stage, and the longest, in widths. */
export const [MOST_STEPS, LONGEST_STEP] = [40, 1];

/** What a chart must keep of the cross-section of its rays, and of the cosine at which they leave the mesh. */
export interface Demands {
  readonly section: number;
  readonly cosine: number;
}

/** The survey asks for more than the charts need, since it sees fewer points. */
export const [WANTED, NEEDED]: readonly Demands[] = [
  { section: 0.2, cosine: 0.4 },
  { section: 0, cosine: 0 },
];

/** The cosine between a vertex's direction and the normals around it that is aimed at. */
export const LEAST_COSINE = 0.25;

/** A body whose volume changes by more than this share is too coarse. The change goes with the square of the width. */
export const mostVolumeChange = (sharpness: number): number => 0.15 * (SHARPNESS.usual / sharpness) ** 2;

/**
 * Fewer triangles than this cannot do. A slab, a rod and a ball all vanish before σ reaches their thickness 2·volume/area,
 * and no triangle covers a third of the square of its size.
 */
export const fewestTriangles = (area: number, volume: number, sharpness: number): number =>
  (3 * area) / ((2 * sharpness * volume) / area) ** 2;

/** Below this angle the errors of the points would show in the normals of their polynomials, and grow with each split. */
export const finestChartTolerance = (tolerance: number): number => Number((100 * tolerance).toPrecision(12));

/** How often triangles, or charts, are split of their own accord. */
export const MOST_ROUNDS = 12;

/** How often the charts are begun anew after a failure that the survey did not see. */
export const RETRIES = 3;

export const defaultMaxTriangles = (given: number): number => Math.max(100_000, 4 * given);

/** The most points of all charts, and the most of the quadrature of the mesh. */
export const MOST_POINTS = 2 ** 23;

export const bytesFor = (sources: number, targets: number): number => 150 * sources + 600 * targets;

/** Larger errors and changes earn a warning. */
export const LARGE = { fluxError: 1e-3, chartError: 0.5, volumeChange: 0.3 };

/** The points at which the level set is summed directly, as a check. */
export const SAMPLE_SIZE = 128;
