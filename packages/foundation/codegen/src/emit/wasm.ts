import type { Statement } from "../program/code.js";
import type { Program } from "../program/routine.js";
import type { Operation, Type, Value } from "../program/values.js";
import {
  type Bytes,
  encodeModule,
  F64,
  float32,
  float64,
  I32,
  signed,
  simd,
  uint64,
  unsigned,
  V128,
} from "./wasm-encoding.js";

const types: Record<Type, number> = {
  int: I32,
  real: F64,
  vector: V128,
  mask: V128,
  ints: I32,
  reals: I32,
  singles: I32,
};

const [BLOCK, LOOP, IF, ELSE, END, BRANCH_IF, NO_RESULT] = [0x02, 0x03, 0x04, 0x05, 0x0b, 0x0d, 0x40];
const [GET, SET, I32_CONST, F64_CONST, IS_ZERO, SHIFT_LEFT] = [0x20, 0x21, 0x41, 0x44, 0x45, 0x74];
const [I32_LOAD, F64_LOAD, F64_STORE, TRUNCATE_SIGNED, TRUNCATE_UNSIGNED] = [0x28, 0x2b, 0x39, 0xaa, 0xab];
const [V128_LOAD, LOAD_SPLAT, V128_STORE, V128_CONST, EXTRACT_LANE] = [0x00, 0x0a, 0x0b, 0x0c, 0x21].map(simd);
const [I32_STORE, F32_LOAD, F32_STORE, F32_ADD, DEMOTE, PROMOTE] = [0x36, 0x2a, 0x38, 0x92, 0xb6, 0xbb];
const [LOAD32_SPLAT, EXTRACT_SINGLE, STORE64_LANE, LOAD64_ZERO, DEMOTE_LANES, PROMOTE_LANES] = [
  0x09, 0x1f, 0x5b, 0x5d, 0x5e, 0x5f,
].map(simd);

/** What follows the operands on the stack. WebAssembly has no fused multiply-add and no estimates. */
const instructions: Record<Exclude<Operation, "vector.estimate" | "vector.sum">, Bytes> = {
  "int.add": 0x6a,
  "int.sub": 0x6b,
  "int.mul": 0x6c,
  "int.div": 0x6d,
  "int.rem": 0x6f,
  "int.less": 0x48,
  "int.equal": 0x46,
  "int.and": 0x71,
  "int.or": 0x72,
  "int.shiftRight": 0x75,
  "int.select": 0x1b,
  "real.add": 0xa0,
  "real.sub": 0xa1,
  "real.mul": 0xa2,
  "real.div": 0xa3,
  "vector.add": simd(0xf0),
  "vector.sub": simd(0xf1),
  "vector.mul": simd(0xf2),
  "vector.div": simd(0xf3),
  "vector.sqrt": simd(0xef),
  "vector.min": simd(0xf6),
  "vector.addProduct": [simd(0xf2), simd(0xf0)],
  "vector.subProduct": [simd(0xf2), simd(0xf1)],
  "vector.splat": simd(0x14),
  "vector.less": simd(0x49),
  "vector.allLess": [simd(0x49), simd(0xa3)],
  "vector.equal": simd(0x47),
  "vector.select": simd(0x52),
  "bits.add": simd(0xce),
  "bits.and": simd(0x4e),
  "bits.or": simd(0x50),
  "bits.xor": simd(0x51),
  "bits.shiftLeft": simd(0xcb),
  "bits.shiftRight": simd(0xcd),
  "mask.and": simd(0x4e),
  "mask.not": simd(0x4d),
  "mask.any": simd(0x53),
};

/** Those that differ in single precision. */
const singleInstructions: Partial<typeof instructions> = {
  "vector.add": simd(0xe4),
  "vector.sub": simd(0xe5),
  "vector.mul": simd(0xe6),
  "vector.div": simd(0xe7),
  "vector.sqrt": simd(0xe3),
  "vector.min": simd(0xea),
  "vector.addProduct": [simd(0xe6), simd(0xe4)],
  "vector.subProduct": [simd(0xe6), simd(0xe5)],
  "vector.splat": [DEMOTE, simd(0x13)],
  "vector.less": simd(0x43),
  "vector.allLess": [simd(0x43), simd(0xa3)],
  "vector.equal": simd(0x41),
};

const sizeBits = (pointer: Value) => (pointer.type === "reals" ? 3 : 2);

/** A WebAssembly module whose `run(task, thread, …arguments)` is the program. Every argument is a double. */
export function emitWasm({ variables, parameterCount, statements }: Program): Uint8Array<ArrayBuffer> {
  // The arguments arrive in locals of their own, and are converted into the program's variables.
  const local = (variable: number) => unsigned(variable < 2 ? variable : variable + parameterCount);
  let single = false;

  /** A load or store. Constant offsets go into the instruction, where they are free. */
  function access(instruction: Bytes, pointer: Value, stored: Bytes = [], offset = 0): Bytes {
    const { origin } = pointer;
    if (origin.kind === "offset" && origin.index.origin.kind === "constant" && origin.index.origin.value >= 0) {
      return access(instruction, origin.pointer, stored, offset + (origin.index.origin.value << sizeBits(pointer)));
    }
    return [expression(pointer), stored, instruction, sizeBits(pointer), unsigned(offset)];
  }

  function operation(name: Operation, operands: readonly Value[]): Bytes {
    const [first] = operands;
    if (name === "vector.estimate") throw new TypeError("WebAssembly has no estimate of the inverse root.");
    if (name === "vector.sum" && single) {
      const [a, b, c, d] = [0, 1, 2, 3].map((lane) => [expression(first), EXTRACT_SINGLE, lane]);
      return [a, b, F32_ADD, c, d, F32_ADD, F32_ADD, PROMOTE];
    }
    if (name === "vector.sum") {
      return [[0, 1].map((lane) => [expression(first), EXTRACT_LANE, lane]), instructions["real.add"]];
    }
    if (name === "vector.splat" && first.origin.kind === "load" && single === (first.origin.pointer.type === "singles"))
      return access(single ? LOAD32_SPLAT : LOAD_SPLAT, first.origin.pointer);
    if (name === "vector.splat" && first.origin.kind === "constant" && single)
      return [V128_CONST, Array(4).fill(float32(first.origin.value))];
    return [operands.map(expression), (single && singleInstructions[name]) || instructions[name]];
  }

  function load(type: Type, pointer: Value): Bytes {
    if (pointer.type === "singles" && type === "real") return [access(F32_LOAD, pointer), PROMOTE];
    if (pointer.type === "singles" && !single) return [access(LOAD64_ZERO, pointer), PROMOTE_LANES];
    return access(type === "int" ? I32_LOAD : type === "real" ? F64_LOAD : V128_LOAD, pointer);
  }

  function store(pointer: Value, value: Value): Bytes {
    const [{ type }, stored] = [value, expression(value)];
    if (pointer.type === "singles" && type === "real") return access(F32_STORE, pointer, [stored, DEMOTE]);
    if (pointer.type === "singles" && !single) return [access(STORE64_LANE, pointer, [stored, DEMOTE_LANES]), 0];
    return access(type === "int" ? I32_STORE : type === "real" ? F64_STORE : V128_STORE, pointer, stored);
  }

  function expression(value: Value): Bytes {
    const { origin, type } = value;
    switch (origin.kind) {
      case "variable":
        return [GET, local(origin.index)];
      case "constant":
        return type === "int" ? [I32_CONST, signed(origin.value)] : [F64_CONST, float64(origin.value)];
      case "bits":
        return [V128_CONST, uint64(origin.value), uint64(origin.value)];
      case "load":
        return load(type, origin.pointer);
      case "cast":
        return expression(origin.pointer);
      case "offset": {
        const bytes = [expression(origin.index), I32_CONST, sizeBits(value), SHIFT_LEFT];
        return [expression(origin.pointer), bytes, instructions["int.add"]];
      }
      case "builtin":
        throw new TypeError(`${origin.name} is built into WGSL only.`);
      case "operation":
        return operation(origin.operation, origin.operands);
    }
  }

  function statement(next: Statement): Bytes {
    switch (next.kind) {
      case "set":
        return [expression(next.value), SET, local(next.variable)];
      case "store":
        return store(next.pointer, next.value);
      case "single": {
        single = true;
        const body = next.body.map(statement);
        single = false;
        return body;
      }
      case "prefetch":
        return [];
      case "if":
        return [expression(next.condition), IF, NO_RESULT, next.yes.map(statement), ELSE, next.no.map(statement), END];
      case "while": {
        const condition = expression(next.condition);
        const loop = [LOOP, NO_RESULT, next.body.map(statement), condition, BRANCH_IF, 0, END];
        return [BLOCK, NO_RESULT, condition, IS_ZERO, BRANCH_IF, 0, loop, END];
      }
    }
  }

  const parameters = variables.slice(2, 2 + parameterCount);
  const conversions = parameters.map(({ type }, index) => {
    const convert = type === "real" ? [] : type === "int" ? TRUNCATE_SIGNED : TRUNCATE_UNSIGNED;
    return [GET, unsigned(index + 2), convert, SET, local(index + 2)];
  });
  const locals = variables.slice(2).map(({ type }) => types[type]);
  return encodeModule([I32, I32, ...parameters.map(() => F64)], locals, [conversions, statements.map(statement)]);
}
