// The memory of a march, known before it is allocated.
import { MAX_LANES } from "@farfield/codegen";
import type { Backend } from "@farfield/core";
import { checkCapacity } from "@farfield/fmm/internal";
import type { Stencils } from "../temporal/schemes.js";
import { historyLength } from "./field/field.js";
import { TARGET_LENGTH } from "./field/kernel.js";
import { nearBytes, rowOf, type Targets } from "./field/near.js";
import { NearWeights } from "./field/near-weights.js";
import { NODE_LENGTH, type Sources } from "./field/sources.js";

/** The targets whose near pairs are counted. */
const SAMPLE = 64;

/** An array is indexed by 32-bit integers. */
const LARGEST_ARRAY = 2 ** 34;

/** A field's bytes: its near weights with their lists, its nodes, and its history with a copy that can be saved. */
export function bytesOf(sources: Sources, targets: Targets, stencils: Stencils, lanes = MAX_LANES): number {
  const [count, integrator] = [targets.rows.length / TARGET_LENGTH, new NearWeights(sources.panels, stencils)];
  const rows = Array.from({ length: Math.min(SAMPLE, count) }, (_, at) =>
    Math.floor(((at + 0.5) * count) / Math.min(SAMPLE, count)),
  );
  const near =
    (count / rows.length) *
    rows.reduce((sum, row) => sum + nearBytes(sources, integrator, rowOf(targets, row), lanes), 0);
  return Math.round(
    1.15 * near +
      16 * NODE_LENGTH * sources.nodeRows.length +
      32 * sources.rowCount * historyLength(sources, targets, stencils),
  );
}

export function checkBudget(backend: Backend, elements: number, bytes: number): void {
  const own = { ...backend, capacity: Math.min(backend.capacity, LARGEST_ARRAY) };
  const remedy = "use a coarser mesh, or a time step in which sound crosses no more than an element";
  checkCapacity(own, `${elements} elements in time`, bytes, remedy);
}
