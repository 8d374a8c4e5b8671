// WGSL for arithmetic on one lane of floats. Memory and threads are the business of the shader around it.
import type { Statement, Variable } from "../program/code.js";
import type { Operation, Type, Value } from "../program/values.js";
import { call, infix, type Spelling } from "./spelling.js";

const onBits = (sign: string): Spelling => {
  return (a, b) => `bitcast<f32>(bitcast<u32>(${a}) ${sign} bitcast<u32>(${b}))`;
};
const shift = (sign: string): Spelling => {
  return (a, places) => `bitcast<f32>(bitcast<u32>(${a}) ${sign} u32(${places}))`;
};
const same: Spelling = (a) => a;

const spellings: Partial<Record<Operation, Spelling>> = {
  "vector.add": infix("+"),
  "vector.sub": infix("-"),
  "vector.mul": infix("*"),
  "vector.div": infix("/"),
  "vector.sqrt": call("sqrt"),
  "vector.min": call("min"),
  "vector.addProduct": (sum, a, b) => `(${sum} + ${a} * ${b})`,
  "vector.subProduct": (sum, a, b) => `(${sum} - ${a} * ${b})`,
  "vector.estimate": call("inverseSqrt"),
  "vector.splat": same,
  "vector.less": infix("<"),
  "vector.equal": infix("=="),
  "vector.select": (yes, no, mask) => `select(${no}, ${yes}, ${mask})`,
  "bits.add": onBits("+"),
  "bits.and": onBits("&"),
  "bits.or": onBits("|"),
  "bits.xor": onBits("^"),
  "bits.shiftLeft": shift("<<"),
  "bits.shiftRight": shift(">>"),
  "mask.and": infix("&"),
  "mask.not": (mask) => `(!${mask})`,
  "mask.any": same,
};

const types: Partial<Record<Type, string>> = { real: "f32", vector: "f32", mask: "bool" };

/** The function that the shader has to have, which makes a float of some bits while it runs. */
export const FROM_BITS = "from_bits";

/**
 * WGSL computes with constants while it compiles, and refuses a result that is not finite. A call keeps them from that,
 * and is folded away later unless the number itself is not finite.
 */
function float(value: number): string {
  const [bits] = new Uint32Array(Float32Array.of(value).buffer);
  return Number.isFinite(Math.fround(value)) ? `as_float(${bits}u)` : `${FROM_BITS}(${bits}u)`;
}

function expression({ origin, type }: Value): string {
  const spelling = origin.kind === "operation" && spellings[origin.operation];
  if (spelling) return spelling(...origin.operands.map(expression));
  if (origin.kind === "variable") return `v${origin.index}`;
  if (origin.kind === "constant") return type === "int" ? `${origin.value}` : float(origin.value);
  // A float takes the upper half of a pattern, which has the sign in the same place.
  if (origin.kind === "bits") return `as_float(${origin.value >> 32n}u)`;
  if (origin.kind === "builtin") return `${origin.name}(${expression(origin.operand)})`;
  throw new TypeError(`WGSL has no ${origin.kind === "operation" ? origin.operation : origin.kind} on one lane.`);
}

function statement(next: Statement): string {
  if (next.kind === "set") return `v${next.variable} = ${expression(next.value)};`;
  if (next.kind !== "if") throw new TypeError(`WGSL has no ${next.kind} on one lane.`);
  return `if (${expression(next.condition)}) {\n${block(next.yes)}\n} else {\n${block(next.no)}\n}`;
}

const block = (statements: readonly Statement[]) => statements.map(statement).join("\n");

/** What emitted code needs before it. */
export const wgslPrelude = "fn as_float(bits: u32) -> f32 { return bitcast<f32>(bits); }";

/**
 * The body of a WGSL function. The variables after the task and the thread start with `inputs`, which are expressions of
 * the function around it, and `outputs` are assigned at its end.
 */
export function emitWgsl(
  { variables, statements }: { variables: readonly Variable[]; statements: readonly Statement[] },
  inputs: readonly string[],
  outputs: readonly (readonly [place: string, value: Value])[],
): string {
  const declarations = variables
    .slice(2)
    .map(
      ({ type }, index) => `var v${index + 2}: ${types[type]}${index < inputs.length ? ` = ${inputs[index]}` : ""};`,
    );
  return [
    ...declarations,
    block(statements),
    ...outputs.map(([place, value]) => `${place} = ${expression(value)};`),
  ].join("\n");
}
