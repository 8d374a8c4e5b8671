import { complex, constant, isReal, parameter, product, sum } from "@farfield/codegen";
import { FarfieldError, type Kernel, quote, type ScalarKernel, type Scaling, scalarKernel } from "@farfield/core";
import { Builder } from "./build.js";
import { checkSize } from "./limits.js";
import { type MatrixKernel, matrixKernel } from "./matrix-kernel.js";
import { type Checked, checkOptions, type MatrixFormula, type ScalarFormula } from "./options.js";
import { parameterLifter } from "./parameters.js";
import { type Node, parse } from "./parse.js";
import { asLogarithm, LOG_SQUARE, wholeDegreeOf } from "./scaling.js";
import { wavenumberOf } from "./wavenumber.js";
import { limitsOf } from "./zero/at-zero.js";

/** The basis in parameters of its own, and what its structure tells the engine. */
function analyse({ dimension, sources, parameters: given, isMatrix, atZero }: Checked) {
  const builder = new Builder(dimension, given);
  const roots = sources.map((row) => row.map(parse));
  const entries = sources.map((row, i) => row.map((source, j) => builder.build(source, roots[i][j])));
  const parts = entries.flat().flatMap(({ re, im }) => [re, im]);
  // A scalar has dipoles and Hessians, so third derivatives; a matrix has only its gradient.
  checkSize(parts, dimension, isMatrix ? 1 : 3);

  const { lift, parts: lifted } = parameterLifter();
  const valuesOf = () =>
    lifted.map(builder.numberOf).map((value) => {
      if (Number.isFinite(value)) return value;
      const problem = `A part of the formula is ${quote(value)} with these parameters`;
      throw new FarfieldError("INVALID_ARGUMENT", `${problem}; change them, or use other units.`);
    });

  const logarithm = parts.length === 2 && parts[1] === constant(0) ? asLogarithm(parts[0]) : undefined;
  if (logarithm) {
    const [factor, rest] = [lift(logarithm.factor), lift(logarithm.rest)];
    const values = valuesOf();
    // In a unit of length L, log r² gains log L².
    const basis = [[complex(sum(product(factor, sum(LOG_SQUARE, parameter(values.length))), rest))]];
    const scaling: Scaling = { degree: 0, selfSimilar: true, parametersAt: (unit) => [...values, 2 * Math.log(unit)] };
    const isFundamental = dimension === 2 && logarithm.rest === constant(0);
    return { basis, parameters: [...values, 0], scaling, wavenumber: isFundamental ? { re: 0, im: 0 } : undefined };
  }

  const basis = entries.map((row) => row.map(({ re, im }) => complex(lift(re), lift(im))));
  const [values, degree] = [valuesOf(), wholeDegreeOf(parts)];
  // A given value at zero is not homogeneous, so it has to know the unit: that is one more parameter.
  const parametersAt = (unit: number) => (atZero && degree ? [...values, unit] : values);
  const built = { expressionOf: (node: Node) => builder.build(sources[0][0], node), numberOf: builder.numberOf };
  return {
    basis,
    parameters: parametersAt(1),
    scaling: degree === undefined ? undefined : { degree, selfSimilar: true, parametersAt },
    wavenumber: parts.length === 2 ? wavenumberOf(roots[0][0], dimension, built) : undefined,
  };
}

/** The given value of the formula at zero, as the table of `Kernel.atZero`: by a charge's components. */
function tableOf(atZero: NonNullable<Checked["atZero"]>, isComplex: boolean): number[] {
  const columns = atZero[0].map((_, column) => atZero.map((row) => row[column]));
  if (!isComplex) return columns.flat().map(({ re }) => re);
  return columns.flatMap((column) => [
    ...column.flatMap(({ re, im }) => [re, im]),
    ...column.flatMap(({ re, im }) => [-im, re]),
  ]);
}

/**
 * Makes a kernel from the potential of a unit charge. It gets dipoles, gradients and Hessians by differentiation, and
 * the same generated loops as a built-in kernel. If the formula is complex, so are all inputs and outputs.
 *
 * @example
 * ```ts
 * defineKernel({ dimension: 3, formula: "1 / sqrt(r^2 + a^2)", parameters: { a: 0.1 } });
 * ```
 * @throws A `FarfieldError`: `INVALID_ARGUMENT` with the position of a mistake, or `LIMIT_EXCEEDED`.
 */
export function defineKernel(options: ScalarFormula): ScalarKernel;
/** Makes a kernel from a matrix of formulas, given by rows. */
export function defineKernel(options: MatrixFormula): MatrixKernel;
/** Makes a kernel from one formula or from a matrix of them. */
export function defineKernel(options: ScalarFormula | MatrixFormula): ScalarKernel | MatrixKernel;
export function defineKernel(options: ScalarFormula | MatrixFormula): ScalarKernel | MatrixKernel {
  const checked = checkOptions(options);
  const { name, dimension, isMatrix } = checked;
  const { basis, ...traits } = analyse(checked);
  const isComplex = !basis.flat().every(isReal);
  if (!isComplex && checked.atZero?.flat().some(({ im }) => im !== 0)) {
    throw new FarfieldError("INVALID_ARGUMENT", "atZero is complex, but the formula is real; give a real value.");
  }
  const given = checked.atZero && tableOf(checked.atZero, isComplex);
  const known = new Map<string, readonly number[]>();

  const atZero: Kernel["atZero"] = (input, output, parameters) => {
    if (given && input === "charges" && output === "potential") {
      const degree = traits.scaling?.degree;
      return degree ? given.map((value) => value && value * parameters[parameters.length - 1] ** -degree) : given;
    }
    // A finite limit other than 0 is of degree 0, so it is the same in every unit.
    const limits = known.get(`${input} ${output}`) ?? limitsOf(kernel, input, output, basis.length, basis[0].length);
    known.set(`${input} ${output}`, limits);
    return limits;
  };
  const definition = { ...traits, name, dimension, complex: isComplex, atZero };
  const kernel: ScalarKernel | MatrixKernel = isMatrix
    ? matrixKernel(basis, definition)
    : scalarKernel({ ...definition, basis: basis[0][0] });
  return kernel;
}
