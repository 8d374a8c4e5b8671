// The options of a march that say what its surface is made of.
import { schema } from "@farfield/fmm/internal";
import { type Impedance, readImpedance } from "../liners/impedance.js";

type Region = (x: number, y: number, z: number) => boolean;

/** Some elements that yield to the sound. The field is then the pressure. */
export interface Liner {
  /** Their numbers in the mesh, from 0, or a test of an element's centre. */
  readonly elements: ArrayLike<number> | ((x: number, y: number, z: number) => boolean);
  readonly impedance: Impedance;
  /**
   * The form of Ingard and Myers' condition, which matters only in a flow. `"truncated"` is the default. `"full"` has the
   * instability of a vortex sheet, and grows on a fine mesh.
   */
  readonly condition?: "truncated" | "full" | undefined;
}

/** The part of a march's options that is about its walls. */
export interface WallOptions {
  /** No element may be in two of them. */
  readonly liners?: readonly Liner[] | undefined;
  /** What holds on the other elements where a flow crosses them. `"zero-energy-flux"` by default; `"conventional"` is ∂u/∂n = 0. */
  readonly wall?: "zero-energy-flux" | "conventional" | undefined;
}

const { fields, listOf, oneOf, optional, points } = schema;

const readLiner = fields({
  elements: (path, value) => (typeof value === "function" ? (value as Region) : points(1)(path, value)),
  impedance: readImpedance,
  condition: optional(oneOf(["truncated", "full"]), "truncated"),
});

export const WALL_READERS = {
  liners: optional(listOf(readLiner), []),
  wall: optional(oneOf(["zero-energy-flux", "conventional"]), "zero-energy-flux"),
};
