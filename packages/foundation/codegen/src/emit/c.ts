import type { Statement } from "../program/code.js";
import type { Program } from "../program/routine.js";
import type { Operation, Type, Value } from "../program/values.js";
import { call, infix, type Spelling } from "./spelling.js";

const types: Record<Type, string> = {
  int: "int64_t",
  real: "double",
  vector: "V",
  mask: "M",
  ints: "int32_t *",
  reals: "double *",
  singles: "float *",
};
const nameOf = (type: Type, suffix: string) => types[type] + (type === "vector" || type === "mask" ? suffix : "");

const onBits = (sign: string): Spelling => {
  return (a, b) => `(V)((M)${a} ${sign} (M)${b})`;
};

const spellingsFor = (suffix: string): Record<Operation, Spelling> => ({
  "int.add": infix("+"),
  "int.sub": infix("-"),
  "int.mul": infix("*"),
  "int.div": infix("/"),
  "int.rem": infix("%"),
  "int.less": infix("<"),
  "int.equal": infix("=="),
  "int.and": infix("&"),
  "int.or": infix("|"),
  "int.shiftRight": infix(">>"),
  "int.select": (a, b, condition) => `(${condition} ? ${a} : ${b})`,
  "real.add": infix("+"),
  "real.sub": infix("-"),
  "real.mul": infix("*"),
  "real.div": infix("/"),
  "vector.add": infix("+"),
  "vector.sub": infix("-"),
  "vector.mul": infix("*"),
  "vector.div": infix("/"),
  "vector.sqrt": call(`root${suffix}`),
  "vector.min": call(`least${suffix}`),
  "vector.addProduct": call(`add_product${suffix}`),
  "vector.subProduct": call(`sub_product${suffix}`),
  "vector.estimate": call(`estimate${suffix}`),
  "vector.splat": call(`splat${suffix}`),
  "vector.sum": call(`lane_sum${suffix}`),
  "vector.less": (a, b) => `(M${suffix})(${a} < ${b})`,
  "vector.allLess": call(`all_less${suffix}`),
  "vector.equal": (a, b) => `(M${suffix})(${a} == ${b})`,
  "vector.select": call(`choose${suffix}`),
  "bits.add": onBits("+"),
  "bits.and": onBits("&"),
  "bits.or": onBits("|"),
  "bits.xor": onBits("^"),
  "bits.shiftLeft": (a, places) => `(V)((M)${a} << ${places})`,
  "bits.shiftRight": (a, places) => `(V)((M)${a} >> ${places})`,
  "mask.and": infix("&"),
  "mask.not": (mask) => `(~${mask})`,
  "mask.any": call(`any${suffix}`),
});

function double(value: number): string {
  if (Number.isNaN(value)) return '__builtin_nan("")';
  const magnitude = Number.isFinite(value) ? Math.abs(value).toExponential() : "__builtin_inf()";
  return value < 0 || Object.is(value, -0) ? `(-${magnitude})` : magnitude;
}

/** Writes statements in one precision. The prelude's names for single precision end in `_f`. */
function writer(suffix: "" | "_f"): (statements: readonly Statement[]) => string {
  const spellings = spellingsFor(suffix);
  const converts = (pointer: Value) => pointer.type === "singles" && !suffix;

  function place(pointer: Value, type: Type): string {
    const cast = type !== "vector" ? "" : converts(pointer) ? "(Narrow *)" : `(Unaligned${suffix} *)`;
    return `(*${cast}${expression(pointer)})`;
  }

  function expression({ origin, type }: Value): string {
    switch (origin.kind) {
      case "variable":
        return `v${origin.index}`;
      case "constant":
        return type === "int" ? `(${origin.value})` : double(origin.value);
      case "bits":
        return `(V)((M){0} + 0x${origin.value.toString(16)}u)`;
      case "load":
        if (type === "vector" && converts(origin.pointer)) return `widen(${place(origin.pointer, type)})`;
        return `(${nameOf(type, suffix)})${place(origin.pointer, type)}`;
      case "cast":
        return `((${types[type]})${expression(origin.pointer)})`;
      case "offset":
        return `(${expression(origin.pointer)} + ${expression(origin.index)})`;
      case "builtin":
        throw new TypeError(`${origin.name} is built into WGSL only.`);
      case "operation":
        return spellings[origin.operation](...origin.operands.map(expression));
    }
  }

  function statement(next: Statement): string {
    switch (next.kind) {
      case "set":
        return `v${next.variable} = ${expression(next.value)};`;
      case "store": {
        const { pointer, value } = next;
        return `${place(pointer, value.type)} = ${value.type === "vector" && converts(pointer) ? "narrow" : ""}(${expression(value)});`;
      }
      case "prefetch":
        return `__builtin_prefetch(${expression(next.pointer)});`;
      case "if":
        return `if (${expression(next.condition)}) ${block(next.yes)} else ${block(next.no)}`;
      case "single":
        return writer("_f")(next.body);
      case "while":
        return `while (${expression(next.condition)}) ${block(next.body)}`;
    }
  }

  const block = (statements: readonly Statement[]): string => `{\n${statements.map(statement).join("\n")}\n}`;
  return block;
}

/**
 * The parameter list and body of a C function, to follow `cPrelude` and `void <name>`.
 * Every argument travels as a double, which holds any index or address exactly.
 */
export function emitC({ variables, parameterCount, statements }: Program): string {
  const declarations = variables.slice(2).map(({ type, single }, index) => {
    const cast = type === "real" ? "" : `(${types[type]})(intptr_t)`;
    return `${nameOf(type, single ? "_f" : "")} v${index + 2}${index < parameterCount ? ` = ${cast}arguments[${index}]` : ""};\n`;
  });
  return `(int64_t v0, int64_t v1, const double *arguments) {\n${declarations.join("")}${writer("")(statements)}\n}\n`;
}
