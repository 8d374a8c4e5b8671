// Kept apart from the drawing code, so that a user's compiler never has to load the types of Plot and d3.

/** One axis of a picture. */
export interface Axis {
  /** The quantity and its unit. */
  readonly label?: string | undefined;
  /** The lowest and highest value shown. By default all the data fit. */
  readonly range?: readonly [number, number] | undefined;
  /** `"linear"` by default. A log axis leaves out values that are not positive. */
  readonly scale?: "linear" | "log" | undefined;
}

/** The options of every picture. */
export interface Figure {
  /** One line above the picture. */
  readonly title?: string | undefined;
  /** In pixels, from 320 to 4096. The default is 720. */
  readonly width?: number | undefined;
}

/**
 * How values become colours. Without a `range`, a few extreme values, such as those beside a point source, take the
 * colour of the bar's end, which is then drawn as an arrow.
 */
export interface ColorOptions extends Axis {
  /** `"diverging"` is blue, white and red, centred on zero. It is the default where both signs matter. */
  readonly palette?: "sequential" | "diverging" | undefined;
}

/** Vectors over a map. Their lengths are in proportion, except that the longest tenth are cut to one length. */
export interface Arrows {
  /** The middle of each arrow: x0 y0 x1 y1 … */
  readonly points: ArrayLike<number>;
  /** Two components for each point. A vector that is zero or not finite is left out. */
  readonly vectors: ArrayLike<number>;
}
