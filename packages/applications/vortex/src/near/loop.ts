// The loop over near pairs for one kind of element: a source at a time, with a target in each lane.
import { type Code, defineRoutine, type ParametersOf, type Routine, type Vector, vector } from "@farfield/codegen";
import { home } from "../home.js";

const signature = {
  /** For each task a target box, and the first and the end of its targets. */
  tasks: "ints",
  /** The near lists. */
  first: "ints",
  boxes: "ints",
  /** For each box, the first and the end of its records. */
  ranges: "ints",
  /** The numbers of each element of this kind, in the tree's order and units, and its place among all sources. */
  records: "reals",
  recordLength: "int",
  places: "ints",
  targets: "reals",
  targetStride: "int",
  /** A run for each component. Those that the sum lacks are zeros. */
  vorticity: "reals",
  outflows: "reals",
  dipoles: "reals",
  strengthStride: "int",
  results: "reals",
  resultStride: "int",
  /** From `clearance` of its radii on, an element is integrated by a rule: for each node its weight and its place. */
  clearance: "real",
  rule: "reals",
  nodes: "int",
  scratch: "reals",
} as const;

export type NearRoutine = Routine<typeof signature>;
export type Arguments = ParametersOf<typeof signature>;

/** The most targets of a task, and the scratch of a thread: their coordinates, and up to 12 results. */
export const [MOST_TARGETS, SCRATCH] = [64, 64 * 15];

/** One element, in all lanes. */
export interface Source {
  record(index: number): Vector;
  strength(input: "vorticity" | "outflows" | "dipoles", component?: number): Vector;
}

/** Prepares an element, and returns what adds it to the results of some targets. */
export type Pairs = (
  code: Code,
  source: Source,
  given: Arguments,
) => (target: readonly Vector[], add: (row: number, value: Vector) => void) => void;

export interface LoopShape {
  readonly name: string;
  readonly dimension: number;
  readonly rows: number;
  /** Of all results. */
  readonly factor: number;
}

export const nearLoop = ({ name, dimension, rows, factor }: LoopShape, pairs: Pairs): NearRoutine =>
  defineRoutine({ name, home, signature }, (code, given) => {
    const { lanes } = code.machine;
    const [box, from, to] = [0, 1, 2].map((field) => code.let(given.tasks.get(code.task.times(3).plus(field))));
    const [count, scratch] = [code.let(to.minus(from)), code.let(given.scratch.at(code.thread.times(SCRATCH)))];
    const axes = [0, 1, 2].slice(0, dimension);
    const runOf = (index: number) => scratch.at(index * MOST_TARGETS);
    // Lanes past the last target repeat it.
    code.for(0, MOST_TARGETS, 1, (item) => {
      const target = code.let(from.plus(item.min(count.minus(1))));
      for (const axis of axes)
        code.store(runOf(axis).at(item), given.targets.get(given.targetStride.times(axis).plus(target)));
    });
    code.for(0, rows * MOST_TARGETS, lanes, (at) => code.store(runOf(3).at(at), vector(0)));

    code.for(given.first.get(box), given.first.get(box.plus(1)), 1, (entry) => {
      const range = code.let(given.ranges.at(given.boxes.get(entry).times(2)));
      code.for(range.get(0), range.get(1), 1, (element) => {
        const [record, place] = [
          code.let(given.records.at(element.times(given.recordLength))),
          code.let(given.places.get(element)),
        ];
        const source: Source = {
          record: (index) => code.let(vector(record.get(index))),
          strength: (input, component = 0) =>
            code.let(vector(given[input].get(given.strengthStride.times(component).plus(place)))),
        };
        const addTo = pairs(code, source, given);
        code.for(0, count, lanes, (item) => {
          const own = code.let(scratch.at(item));
          addTo(
            axes.map((axis) => code.let(own.vector(axis * MOST_TARGETS))),
            (row, value) =>
              code.store(own.at((3 + row) * MOST_TARGETS), own.vector((3 + row) * MOST_TARGETS).plus(value)),
          );
        });
      });
    });

    code.for(0, rows, 1, (row) => {
      const results = code.let(given.results.at(given.resultStride.times(row).plus(from)));
      const sums = code.let(runOf(3).at(row.times(MOST_TARGETS)));
      code.for(0, count, 1, (item) =>
        code.store(results.at(item), results.get(item).plus(sums.get(item).times(factor))),
      );
    });
  });
