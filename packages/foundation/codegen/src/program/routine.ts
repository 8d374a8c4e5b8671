import { Code, type Statement, type Variable } from "./code.js";
import type { Machine } from "./machine.js";
import type { Int, Ints, Real, Reals } from "./values.js";

/** The names and types of a routine's parameters. */
export type Signature = Readonly<Record<string, "int" | "real" | "ints" | "reals">>;

/** The parameters as the body of a routine sees them. */
export type ParametersOf<S extends Signature> = {
  readonly [Name in keyof S]: { int: Int; real: Real; ints: Ints; reals: Reals }[S[Name]];
};

/** The arguments as the caller of a routine gives them. */
export type ArgumentsOf<S extends Signature> = {
  readonly [Name in keyof S]: { int: number; real: number; ints: Int32Array; reals: Float64Array }[S[Name]];
};

/** A routine's code for one machine. */
export interface Program {
  readonly machine: Machine;
  readonly variables: readonly Variable[];
  /** How many of the variables, after the task and the thread, are parameters. */
  readonly parameterCount: number;
  readonly statements: readonly Statement[];
}

/** A loop nest, written once, that every backend can compile. One call does one task of a batch. */
export interface Routine<S extends Signature = Signature> {
  /** A label for profiles and messages. It never reaches generated code. */
  readonly name: string;
  /** The URL of a module in the package that ships this routine's binaries, if one does. */
  readonly home: string | undefined;
  readonly signature: S;
  generate(machine: Machine): Program;
}

/** Describes a routine. `body` runs once for each machine that the routine is compiled for. */
export function defineRoutine<const S extends Signature>(
  { name, home, signature }: { name: string; home?: string | undefined; signature: S },
  body: (code: Code, parameters: ParametersOf<S>) => void,
): Routine<S> {
  const generate = (machine: Machine): Program => {
    const code = new Code(machine);
    const parameters = Object.entries(signature).map(([parameter, type]) => [parameter, code.declare(type)]);
    body(code, Object.fromEntries(parameters));
    return { machine, variables: code.variables, parameterCount: parameters.length, statements: code.statements };
  };
  return { name, home, signature, generate };
}
