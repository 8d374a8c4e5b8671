/**
 * A wall that lets sound through. Its flux, the slope of the value along the normal into the medium, is a linear function of
 * the values up to the present. All is in the frame's units, and in the order of the panels.
 */
export interface Wall {
  /** Those that have a flux. */
  readonly panels: ArrayLike<number>;
  /** All that it remembers, at rest. */
  readonly start: Float64Array;
  /** The fluxes of a step, and the state after it. It is linear in both arguments together, and changes neither. */
  next(state: Float64Array, values: Float64Array): { fluxes: Float64Array; state: Float64Array };
  /** The same fluxes for a state at rest. A solve asks for them in each iteration. */
  response(values: Float64Array): Float64Array;
}

export const rigidWall: Wall = {
  panels: [],
  start: new Float64Array(0),
  next: (state) => ({ fluxes: state, state }),
  response: () => new Float64Array(0),
};
