// M2L keeps each direction to itself. So a level's local expansions can take the place of its multipole expansions, a few
// directions at a time, through a small spare array. That halves the memory of the plane waves.
import { defineRoutine } from "@farfield/codegen";
import { type Batch, roundUp, type Workspace } from "@farfield/core";
import { clear } from "@farfield/numerics";
import { BLOCK, type Directions } from "./directions.js";
import { home } from "./home.js";

const ROUNDS = 12;

/** The expansions that one task moves. */
const TASK_SLOTS = 16;

/** Moves the first `length` doubles of each run of `spare` into a run of `values`. */
export const moveRoutine = defineRoutine(
  {
    name: "moveWaves",
    home,
    signature: { spare: "reals", spareStep: "int", values: "reals", step: "int", slots: "int", length: "int" },
  },
  (code, { spare, spareStep, values, step, slots, length }) => {
    const first = code.let(code.task.times(TASK_SLOTS));
    code.for(first, slots.min(first.plus(TASK_SLOTS)), 1, (slot) => {
      const [from, to] = [code.let(spare.at(slot.times(spareStep))), code.let(values.at(slot.times(step)))];
      code.for(0, length, code.machine.lanes, (index) => code.store(to.at(index), from.vector(index)));
    });
  },
);

/** The directions of one round, in each octant. */
const widthOf = ({ stride }: Directions) => roundUp(stride / ROUNDS, BLOCK);

/** The doubles of the spare array that one expansion needs. */
export const spareStepOf = (directions: Directions): number => directions.placeOf(0, widthOf(directions));

/** The local expansions of one level and one copy: `slots` of them, `step` apart. */
export interface Slots {
  readonly values: Float64Array;
  readonly slots: number;
  readonly step: number;
}

/** Replaces expansions round by round, with what `translate` adds to the spare array for a range of directions. */
export function inRounds(
  workspace: Workspace,
  directions: Directions,
  spare: Float64Array,
  { values, slots, step }: Slots,
  translate: (first: number, end: number) => Batch,
): Batch[] {
  const [width, spareStep] = [widthOf(directions), spareStepOf(directions)];
  const cleared = clear(workspace, spare.subarray(0, slots * spareStep));
  const batches: Batch[] = [];
  for (let first = 0; first < directions.stride; first += width) {
    const end = Math.min(directions.stride, first + width);
    const [own, length] = [values.subarray(directions.placeOf(0, first)), directions.placeOf(0, end - first)];
    const extent = { tasks: Math.ceil(slots / TASK_SLOTS), cost: 4 * slots * length };
    batches.push(
      cleared,
      translate(first, end),
      workspace.batch(moveRoutine, { spare, spareStep, values: own, step, slots, length }, extent),
    );
  }
  return batches;
}
