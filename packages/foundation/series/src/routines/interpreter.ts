// Runs a packed schedule on a block of items. A cell holds one number for each item, in several vectors, which spreads
// the cost of reading a step.
import { type Code, type Int, MAX_LANES, type ParametersOf, type Reals, type Vector, vector } from "@farfield/codegen";
import { emitExp, emitLog } from "@farfield/numerics";
import { END, STORE } from "../schedule/pack.js";
import { Kind } from "../schedule/schedule.js";

/** The vectors in a cell, and the most numbers that makes on any machine. */
export const VECTORS = 4;
export const MOST_ITEMS = VECTORS * MAX_LANES;

/** The parameters that every routine with an interpreter has. A thread's scratch starts with `cells` cells. */
export const libraryParameters = {
  starts: "ints",
  steps: "ints",
  factors: "reals",
  cells: "int",
  scratch: "reals",
  scratchStride: "int",
} as const;

/** How a routine connects a schedule to its data. Each gets an index and a cell. */
export type Ports = Record<"load" | "lookUp" | "store", (index: Int, cell: Reals) => void>;

const FULL = 2 ** -53;

/** The interpreter of one routine. */
export class Interpreter {
  /** The items in a block. */
  readonly width: number;
  /** The thread's scratch after the cells. */
  readonly rest: Reals;
  private readonly code: Code;
  private readonly library: ParametersOf<typeof libraryParameters>;
  private readonly cells: Reals;

  constructor(code: Code, library: ParametersOf<typeof libraryParameters>) {
    this.code = code;
    this.library = library;
    this.width = VECTORS * code.machine.lanes;
    this.cells = code.let(library.scratch.at(code.thread.times(library.scratchStride)));
    this.rest = code.let(this.cell(library.cells));
    this.fill(this.cells, () => vector(1));
  }

  /** The cell of a given input. */
  given(index: Int): Reals {
    return this.cell(index.plus(1));
  }

  /** Sets each vector of a cell. `valueAt` gets the place of its first item. */
  fill(cell: Reals, valueAt: (item: number) => Vector): void {
    const own = this.code.let(cell);
    for (const item of this.firstItems()) this.code.store(own.at(item), valueAt(item));
  }

  firstItems(): number[] {
    return Array.from({ length: VECTORS }, (_, index) => index * this.code.machine.lanes);
  }

  /** Runs one schedule of the library. */
  run(number: Int, ports: Ports): void {
    const { code } = this;
    const { starts, steps, factors } = this.library;
    const next = code.let(steps.at(starts.get(number.times(2))));
    const factor = code.let(factors.at(starts.get(number.times(2).plus(1))));
    code.while(next.get(0).below(END), () => {
      const [kind, cell] = [code.let(next.get(0)), code.let(this.cell(next.get(1)))];
      const [third, fourth] = [code.let(next.get(2)), code.let(next.get(3))];
      code.set(next, next.at(4));
      const sum = () => {
        const sums = new Map(this.firstItems().map((item) => [item, code.let(vector(0))]));
        for (const [count, operands] of [[third, 1] as const, [fourth, 2] as const]) {
          code.for(0, count, 1, () => {
            const [a, b] = Array.from({ length: operands }, (_, index) => code.let(this.cell(next.get(index))));
            const constant = code.let(vector(factor.get(0)));
            for (const [item, total] of sums)
              code.set(total, total.plusProduct(b ? constant.times(b.vector(item)) : constant, a.vector(item)));
            code.set(next, next.at(operands));
            code.set(factor, factor.at(1));
          });
        }
        for (const [item, total] of sums) code.store(cell.at(item), total);
      };
      const applying = (to: (x: Vector) => Vector) => () =>
        code.for(0, this.width, code.machine.lanes, (item) =>
          code.store(cell.at(item), to(code.let(this.cell(third).vector(item)))),
        );
      const cases: [number, () => void][] = [
        [Kind.sum, sum],
        [Kind.load, () => ports.load(third, cell)],
        [STORE, () => ports.store(third, cell)],
        [Kind.lookUp, () => ports.lookUp(third, cell)],
        [Kind.inverse, applying((x) => vector(1).over(x))],
        [Kind.inverseRoot, applying((x) => vector(1).over(x.sqrt()))],
        [Kind.log, applying((x) => emitLog(code, x, FULL))],
        [Kind.exp, applying((x) => emitExp(code, x, FULL))],
      ];
      const choose = (index: number): void =>
        cases[index] && code.if(kind.equals(cases[index][0]), cases[index][1], () => choose(index + 1));
      choose(0);
    });
  }

  private cell(number: Int): Reals {
    return this.cells.at(number.times(this.width));
  }
}
