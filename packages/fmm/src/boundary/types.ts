/** What happens at the two ends of an axis: nothing, a repeat, a potential of zero, or a normal derivative of zero. */
export type AxisCondition = "open" | "periodic" | "dirichlet" | "neumann";

/** How a lattice is summed where the order of its terms matters. */
export type LatticeConvention = "ewald" | "greengard-rokhlin";

/** A rectangular cell, with a condition on each axis. */
export interface Boundary {
  /** The length of each side. Those of axes that are not open may differ by a factor of 10. An open axis ignores its own. */
  readonly cell: ArrayLike<number>;
  /** The lowest corner; zero by default. Points are wrapped into the cell along a periodic axis, and must lie between walls. */
  readonly origin?: ArrayLike<number> | undefined;
  readonly axes: readonly AxisCondition[];
  /**
   * `"ewald"`, the default, has a conducting boundary, and in a closed cell a potential of zero mean.
   * `"greengard-rokhlin"` is for Laplace's kernel in a plane with two periodic axes, and is periodic in x only.
   */
  readonly convention?: LatticeConvention | undefined;
}
