import { defineRoutine, vector } from "@farfield/codegen";
import { type Batch, copyInts, copyReals, IntList, type Workspace } from "@farfield/core";
import { home } from "./home.js";

/** Task t adds the runs from `tasks[t]` up to `tasks[t + 1]`, each of which is where it comes from and where it goes. */
export const addRunsRoutine = defineRoutine(
  {
    name: "addRuns",
    home,
    signature: { tasks: "ints", runs: "ints", factors: "reals", from: "reals", to: "reals", length: "int" },
  },
  (code, { tasks, runs, factors, from, to, length }) => {
    code.for(tasks.get(code.task), tasks.get(code.task.plus(1)), 1, (run) => {
      const [input, output] = [from, to].map((array, end) => code.let(array.at(runs.at(run.times(2)).get(end))));
      const factor = code.let(vector(factors.get(run)));
      code.for(0, length, code.machine.lanes, (index) =>
        code.store(output.at(index), output.vector(index).plusProduct(factor, input.vector(index))),
      );
    });
  },
);

/** Multiples of runs of numbers, to be added to other runs. Those that go to one place must lie in one task. */
export class Runs {
  private readonly tasks = [0];
  private readonly runs = new IntList();
  private readonly factors: number[] = [];

  add(from: number, to: number, factor = 1): void {
    this.runs.push(from);
    this.runs.push(to);
    this.factors.push(factor);
  }

  endTask(): void {
    this.tasks.push(this.factors.length);
  }

  /** One batch, or none if there are no runs. Their `length` is a multiple of `MAX_LANES`. */
  batches(workspace: Workspace, from: Float64Array, to: Float64Array, length: number): Batch[] {
    if (this.factors.length === 0) return [];
    const [tasks, runs] = [this.tasks, this.runs.view()].map((list) => copyInts(workspace, list));
    const values = { tasks, runs, factors: copyReals(workspace, this.factors), from, to, length };
    const extent = { tasks: tasks.length - 1, cost: 8 * this.factors.length * length };
    return [workspace.batch(addRunsRoutine, values, extent)];
  }
}
