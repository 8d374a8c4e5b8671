import { inSingle, type Machine } from "./machine.js";
import {
  type Int,
  type IntLike,
  type Ints,
  int,
  type Real,
  type Reals,
  type Type,
  typed,
  type Value,
  type Vector,
} from "./values.js";

/** One statement of a routine. */
export type Statement =
  | { readonly kind: "set"; readonly variable: number; readonly value: Value }
  | { readonly kind: "store"; readonly pointer: Value; readonly value: Value }
  | { readonly kind: "prefetch"; readonly pointer: Value }
  | { readonly kind: "if"; readonly condition: Value; readonly yes: Statement[]; readonly no: Statement[] }
  | { readonly kind: "single"; readonly body: Statement[] }
  | { readonly kind: "while"; readonly condition: Value; readonly body: Statement[] };

/** A variable of a routine. */
export interface Variable {
  readonly type: Type;
  /** Whether it was made within `Code.inSingle`. */
  readonly single: boolean;
}

/** Collects the statements of one routine. Plain JavaScript loops around its methods unroll the code. */
export class Code {
  /** Within `inSingle`, it has twice the lanes. */
  machine: Machine;
  /** The task, the thread and the parameters come first. */
  readonly variables: Variable[] = [];
  statements: Statement[] = [];
  /** Which task of its batch this call is. */
  readonly task: Int;
  /** Which thread runs it. Results must not depend on this: it only picks the scratch space. */
  readonly thread: Int;
  private single = false;

  constructor(machine: Machine) {
    this.machine = machine;
    this.task = this.declare("int") as Int;
    this.thread = this.declare("int") as Int;
  }

  /** A new variable without a value. */
  declare(type: Type): Value {
    return typed(type, { kind: "variable", index: this.variables.push({ type, single: this.single }) - 1 });
  }

  /** A new variable that starts with this value. */
  let<V extends Value>(value: V): V {
    const variable = this.declare(value.type) as V;
    this.set(variable, value);
    return variable;
  }

  set<V extends Value>(variable: V, value: V): void {
    if (variable.origin.kind !== "variable") throw new TypeError("Only a value made by let can be set.");
    this.statements.push({ kind: "set", variable: variable.origin.index, value });
  }

  store(pointer: Reals, value: Real | Vector): void;
  store(pointer: Ints, value: Int): void;
  store(pointer: Value, value: Value): void {
    this.statements.push({ kind: "store", pointer, value });
  }

  /** Asks for a cache line ahead of its use, on a machine that can. */
  prefetch(pointer: Reals): void {
    this.statements.push({ kind: "prefetch", pointer });
  }

  if(condition: Int, yes: () => void, no: () => void = () => {}): void {
    this.statements.push({ kind: "if", condition, yes: this.block(yes), no: this.block(no) });
  }

  while(condition: Int, body: () => void): void {
    this.statements.push({ kind: "while", condition, body: this.block(body) });
  }

  /** Runs `body` for first, first + step, … below `end`, which is computed once. */
  for(first: IntLike, end: IntLike, step: IntLike, body: (index: Int) => void): void {
    const index = this.let(int(first));
    this.while(index.below(this.let(int(end))), () => {
      body(index);
      this.set(index, index.plus(step));
    });
  }

  /**
   * Writes `body` with vectors of floats. It may use the integers, doubles and pointers from outside, but no vector:
   * those pass in and out through memory, as `singles`. Operations on bits are not offered.
   */
  inSingle(body: () => void): void {
    const { machine } = this;
    [this.machine, this.single] = [inSingle(machine), true];
    this.statements.push({ kind: "single", body: this.block(body) });
    [this.machine, this.single] = [machine, false];
  }

  private block(fill: () => void): Statement[] {
    const outer = this.statements;
    const inner: Statement[] = [];
    this.statements = inner;
    fill();
    this.statements = outer;
    return inner;
  }
}
