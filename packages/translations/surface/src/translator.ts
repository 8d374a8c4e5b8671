import type { Batch, BoxLists, CubeTree, Pass, Work } from "@farfield/core";
import type { UnitKernel } from "./kernel-matrix.js";

/** The expansions of one pass: `stride` doubles for each of its slots. */
export interface Expansions extends Pass {
  readonly values: Float64Array;
  readonly stride: number;
}

/** The M2L pairs of one level. */
export interface LevelPairs {
  readonly tree: CubeTree;
  readonly level: number;
  readonly lists: BoxLists;
  /** The boxes whose list is not empty. */
  readonly targets: Int32Array;
  readonly unit: UnitKernel;
  /** Turns potentials of the unit kernel into those of this level. */
  readonly scale: number;
}

/** Adds the potentials of the sources' equivalent charges to the targets' check surfaces. */
export type Translator = (pairs: LevelPairs) => Work<Batch[]>;

/** The farthest that a source box lies from its target, in boxes along one axis. */
export const REACH = 3;

export const misplaced = (): TypeError =>
  new TypeError("The surface scheme needs each M2L pair on one level, two or three boxes apart.");
