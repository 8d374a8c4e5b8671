// Formulas in x, y and z, such as a density. They are evaluated in JavaScript, one operation at a time for many points.
import { call, constant, type Expression, fold, isReal, type SpecialFunction } from "@farfield/codegen";
import { Builder, vocabularyOf } from "./build.js";
import { FUNCTIONS, ofReal } from "./functions.js";
import { checkLength, checkParameters } from "./options.js";
import { isFixed } from "./parameters.js";
import { parse } from "./parse.js";

/** One formula, with a real and an imaginary part. */
export interface PlaceFormula {
  readonly isReal: boolean;
  /** Its two parts at points that are given axis by axis. The next call may reuse the arrays. */
  at(coordinates: readonly Float64Array[]): readonly [re: Float64Array, im: Float64Array];
}

/** Heaviside's function. No kernel has it, since a far field needs smoothness. */
const step: SpecialFunction = {
  name: "step",
  cost: 2,
  derivative: () => constant(0),
  values: ([x]) => [(Math.sign(x) + 1) / 2],
  emit: (_, [x]) => [x.below(0).choose(0, x.equals(0).choose(0.5, 1))],
};

const OF_PLACES = vocabularyOf(["x", "y", "z"], new Map([...FUNCTIONS, ["step", ofReal((x) => call(step, [x]))]]));

function multiplyByPower(out: Float64Array, base: Float64Array, exponent: number): void {
  for (let done = 0; done < exponent; done++) for (let at = 0; at < out.length; at++) out[at] *= base[at];
  for (let done = 0; done > exponent; done--) for (let at = 0; at < out.length; at++) out[at] /= base[at];
}

function compute(part: Expression, parts: Float64Array[], [x, y, z]: readonly Float64Array[], out: Float64Array): void {
  if (part.kind === "offset") out.set([x, y, z][part.index]);
  else if (part.kind === "distance")
    for (let at = 0; at < out.length; at++) out[at] = Math.sqrt(x[at] ** 2 + y[at] ** 2 + z[at] ** 2);
  else if (part.kind === "sum") {
    out.fill(0);
    for (const term of parts) for (let at = 0; at < out.length; at++) out[at] += term[at];
  } else if (part.kind === "product") {
    out.fill(part.coefficient);
    for (const [index, base] of parts.entries()) multiplyByPower(out, base, part.powers[index].exponent);
  } else if (part.kind === "call") {
    const inputs = parts.map(() => 0.5);
    for (let at = 0; at < out.length; at++) {
      for (let index = 0; index < parts.length; index++) inputs[index] = parts[index][at];
      out[at] = part.callee.values(inputs)[part.output];
    }
  }
}

/** Parses one formula, or one for each component. `argument` is what messages call them. */
export function readPlaceFormulas(argument: string, texts: readonly string[], parameters: unknown): PlaceFormula[] {
  const sources = texts.map((text, index) => ({ text, label: texts.length > 1 ? `${argument}[${index}]` : argument }));
  checkLength(argument, sources);
  const builder = new Builder(3, checkParameters(parameters, OF_PLACES), OF_PLACES);
  return sources.map((source) => {
    const value = builder.build(source, parse(source));
    const rooms = new Map<Expression, Float64Array>();
    return {
      isReal: isReal(value),
      at(coordinates) {
        const { length } = coordinates[0];
        const valuesOf = fold<Float64Array>((part, parts) => {
          const kept = rooms.get(part);
          const out = kept?.length === length ? kept : new Float64Array(length);
          rooms.set(part, out);
          if (!isFixed(part)) compute(part, parts, coordinates, out);
          else if (out !== kept) out.fill(builder.numberOf(part));
          return out;
        });
        return [valuesOf(value.re), valuesOf(value.im)];
      },
    };
  });
}
