import { emitC, emitWasm, machines } from "@farfield/codegen";
import { FarfieldError, pairRoutine } from "@farfield/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { defineKernel } from "../dist/index.js";

function failureOf(options) {
  try {
    defineKernel(options);
  } catch (error) {
    expect(error).toBeInstanceOf(FarfieldError);
    return error;
  }
  return undefined;
}

test.each([
  ["", "an early end at position 1"],
  ["1/(r + ", "an early end at position 8"],
  ["1/(r + 1", "an unclosed bracket at position 3"],
  ["r)", 'a ")" that closes nothing at position 2'],
  ["2r", 'no operator before "r" at position 2; write a product with *'],
  ["r * / 2", '"/" at position 5'],
  ["0,5*r", "a comma outside a function's arguments at position 2"],
  ["r; process.exit()", 'the character ";" at position 2'],
  ["1/R", 'the unknown name "R" at position 3'],
  ["constructor", 'the unknown name "constructor" at position 1'],
  ["r*__proto__", 'the unknown name "__proto__" at position 3'],
  ["toString(r)", 'the unknown function "toString" at position 1'],
  ["r(1 + r)", '"r" used as a function at position 1'],
  ["exp * r", "exp without brackets at position 1"],
  ["atan2(r)", "atan2 with 1 argument at position 1; give it 2"],
  ["1 + erf(i*r)", "erf of a complex value at position 5"],
  ["dx + dz", "dz at position 6"],
  ["r/zero", "a division by zero at position 3"],
  ["1/(r - r)", "a division by zero at position 4"],
  ["r*sqrt(zero - 1)", "a value that is infinite or undefined at position 3"],
  ["1e999*r", "a value that is infinite or undefined at position 1"],
])("%j has %s", (formula, message) => {
  const failure = failureOf({ dimension: 2, formula, parameters: { zero: 0 } });
  expect(failure).toMatchObject({ code: "INVALID_ARGUMENT", message: expect.stringContaining(message) });
});

test.each([
  [undefined, "The argument of defineKernel is undefined"],
  [{ dimension: 4, formula: "r" }, "dimension is 4"],
  [{ dimension: 3 }, "formula is undefined"],
  [{ dimension: 3, formula: "r", params: {} }, '"params"'],
  [{ dimension: 3, formula: "r", name: 1 }, "name is 1"],
  [{ dimension: 3, formula: [] }, "formula is empty"],
  [{ dimension: 3, formula: ["r"] }, 'formula[0] is "r"'],
  [{ dimension: 3, formula: [["r", "r"], ["r"]] }, "formula[1].length is 1"],
  [{ dimension: 3, formula: [["r", "r+"]] }, 'formula[0][1] "r+" has an early end'],
  [{ dimension: 3, formula: "a", parameters: { a: Number.NaN } }, '"a" is NaN'],
  [{ dimension: 3, formula: "a", parameters: { a: { re: 1 } } }, '"a" is an object'],
  [{ dimension: 3, formula: "e", parameters: { e: 1 } }, 'name is "e"'],
  [{ dimension: 3, formula: "r", parameters: { "a b": 1 } }, 'name is "a b"'],
  [{ dimension: 3, formula: "r*a*a", parameters: { a: 1e200 } }, "Infinity with these parameters"],
  [{ dimension: 3, formula: "r", atZero: "0" }, 'atZero is "0"'],
  [{ dimension: 3, formula: "r", atZero: { re: 0, im: 1 } }, "the formula is real"],
  [{ dimension: 3, formula: [["r"]], atZero: [[1, 2]] }, "atZero is 1 × 2"],
])("the options %j are refused", (options, message) => {
  expect(failureOf(options)).toMatchObject({ code: "INVALID_ARGUMENT", message: expect.stringContaining(message) });
});

const list = (length, make) => Array.from({ length }, (_, index) => make(index + 1));

test.each([
  ["length", "r+".repeat(1e6)],
  ["brackets", `${"(".repeat(2000)}r${")".repeat(2000)}`],
  ["signs", `${"-".repeat(4000)}r`],
  ["a tower", `${"r^".repeat(2000)}r`],
  ["an exponent", "r^1e9"],
  ["merged exponents", "((r^30)^30)^30"],
  ["a long complex product", list(400, (n) => `(r+${n}*i)`).join("*")],
  ["a long product", list(300, (n) => `sin(dx+${n})`).join("*")],
  ["derivatives", list(30, String).reduce((inner, n) => `tan(dx*dy+${n}*dz*${inner})`, "r")],
  ["a matrix", list(10, () => ["r"])],
])("the limit on %s holds", (_, formula) => {
  expect(failureOf({ dimension: 3, formula })?.code).toBe("LIMIT_EXCEEDED");
});

const NAME = "userText";
const { formula: wellFormed } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.constantFrom("r", "dx", "dy", "i", "pi", "0", "2", "0.5", "1e300", NAME, `${NAME}2`),
    fc.tuple(tie("formula"), fc.constantFrom(..."+-*/^"), tie("formula")).map((parts) => `(${parts.join("")})`),
    fc
      .tuple(
        fc.constantFrom("-", "sqrt", "exp", "log", "sin", "tanh", "cosh", "abs", "erf", "atan", "besselK0", "hankel1"),
        tie("formula"),
      )
      .map(([name, inner]) => `${name}(${inner})`),
  ),
}));
const damaged = fc
  .tuple(wellFormed, fc.nat(30), fc.string({ maxLength: 2 }))
  .map(([text, at, noise]) => text.slice(0, at) + noise + text.slice(at + 1));

/** Processor time, which a busy machine does not stretch. */
function secondsUsed() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

test("any string quickly gives a FarfieldError, or a kernel whose code holds none of the user's text", () => {
  const request = { inputs: ["charges"], outputs: ["potential", "gradient"] };
  let kernels = 0;
  const check = (formula) => {
    const options = { dimension: 2, formula, name: NAME, parameters: { [NAME]: 0.7, [`${NAME}2`]: { re: 1, im: 2 } } };
    const start = secondsUsed();
    const failure = failureOf(options);
    expect(secondsUsed() - start).toBeLessThan(2);
    if (failure) return;
    const kernel = defineKernel(options);
    expect(kernel.atZero("charges", "gradient", kernel.parameters).every(Number.isFinite)).toBe(true);
    const { routine } = pairRoutine(kernel, request);
    expect(emitC(routine.generate(machines.avx2))).not.toContain(NAME);
    expect(Buffer.from(emitWasm(routine.generate(machines.simd128))).includes(NAME)).toBe(false);
    kernels++;
  };
  fc.assert(fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.string(), wellFormed, damaged), check), {
    seed: 3,
    numRuns: 500,
  });
  expect(kernels).toBeGreaterThan(50);
});
