import { type ComplexNumber, FarfieldError, quote } from "@farfield/core";
import { OF_KERNELS } from "./build.js";
import { MAX_LENGTH, MAX_SIDE } from "./limits.js";
import { isName } from "./parse.js";
import type { Source } from "./source.js";

/** What a kernel of one formula and a kernel of a matrix of them have in common. */
export interface FormulaOptions {
  readonly dimension: 2 | 3;
  /** The values of the names in the formula. One given as `{ re, im }` is complex, even where `im` is 0. */
  readonly parameters?: Readonly<Record<string, number | ComplexNumber>> | undefined;
  /** A label for messages; by default the formula. */
  readonly name?: string | undefined;
}

/** The argument of {@link defineKernel} for one formula. */
export interface ScalarFormula extends FormulaOptions {
  /** The potential of a unit charge, in `r` or in `dx`, `dy` and `dz`, which are target − source. */
  readonly formula: string;
  /** The formula's value at r = 0, in place of its limit. Derivatives keep their own limits. */
  readonly atZero?: number | ComplexNumber | undefined;
}

/** The argument of {@link defineKernel} for a matrix of formulas. */
export interface MatrixFormula extends FormulaOptions {
  /** A row for each component of the potential, with a formula for each component of a charge. */
  readonly formula: readonly (readonly string[])[];
  /** The matrix at r = 0, in place of its limit. Derivatives keep their own limits. */
  readonly atZero?: readonly (readonly (number | ComplexNumber)[])[] | undefined;
}

/** The options once checked. One formula is a matrix of one entry. */
export interface Checked {
  readonly dimension: 2 | 3;
  readonly name: string;
  readonly isMatrix: boolean;
  readonly sources: readonly (readonly Source[])[];
  readonly parameters: ReadonlyMap<string, number | ComplexNumber>;
  readonly atZero: readonly (readonly ComplexNumber[])[] | undefined;
}

const KNOWN = ["dimension", "formula", "parameters", "atZero", "name"];

const refuse = (argument: string, value: unknown, remedy: string) =>
  new FarfieldError("INVALID_ARGUMENT", `${argument} is ${quote(value)}; ${remedy}.`);

const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null && !(Symbol.iterator in value);

const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value);

function checkNumber(argument: string, value: unknown): number | ComplexNumber {
  if (isFiniteNumber(value)) return value;
  if (isRecord(value) && isFiniteNumber(value.re) && isFiniteNumber(value.im)) return { re: value.re, im: value.im };
  throw refuse(argument, value, "give a finite number, or { re, im } with two of them");
}

/** Checks that a value is rows of one length, and checks each entry. */
function checkMatrix<Entry>(argument: string, value: unknown, check: (label: string, entry: unknown) => Entry) {
  const checkList = (label: string, list: unknown, what: string): unknown[] => {
    if (!Array.isArray(list)) throw refuse(label, list, `give an array of ${what}`);
    if (list.length === 0) throw new FarfieldError("INVALID_ARGUMENT", `${label} is empty; give it some ${what}.`);
    if (list.length <= MAX_SIDE) return [...list];
    const problem = `${label} has ${list.length} ${what}, and the limit is ${MAX_SIDE}`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; sum its blocks as separate kernels.`);
  };
  const rows = checkList(argument, value, "rows").map((row, index) =>
    checkList(`${argument}[${index}]`, row, "entries"),
  );
  return rows.map((row, index) => {
    const label = `${argument}[${index}]`;
    if (row.length !== rows[0].length)
      throw refuse(`${label}.length`, row.length, `give every row ${rows[0].length} entries`);
    return row.map((entry, column) => check(`${label}[${column}]`, entry));
  });
}

function checkSources(formula: unknown): Source[][] {
  const sourceOf = (label: string, text: unknown) => {
    if (typeof text === "string") return { label, text };
    throw refuse(label, text, 'give a string such as "exp(-r)/r"');
  };
  const sources = Array.isArray(formula) ? checkMatrix("formula", formula, sourceOf) : [[sourceOf("formula", formula)]];
  checkLength("formula", sources.flat());
  return sources;
}

export function checkLength(argument: string, sources: readonly Source[]): void {
  const length = sources.reduce((total, { text }) => total + text.length, 0);
  if (length <= MAX_LENGTH) return;
  throw new FarfieldError(
    "LIMIT_EXCEEDED",
    `${argument} has ${length} characters, and the limit is ${MAX_LENGTH}; shorten it.`,
  );
}

export function checkParameters(parameters: unknown = {}, { symbols, functions } = OF_KERNELS): Checked["parameters"] {
  if (!isRecord(parameters)) throw refuse("parameters", parameters, "give an object such as { a: 0.1 }");
  return new Map(
    Object.entries(parameters).map(([name, value]) => {
      if (!isName(name))
        throw refuse("A parameter's name", name, "start it with a letter, and add letters, digits or _");
      if (symbols.has(name) || functions.has(name)) {
        throw refuse("A parameter's name", name, "that has a meaning in every formula, so choose another");
      }
      return [name, checkNumber(`The parameter ${quote(name)}`, value)];
    }),
  );
}

function checkAtZero(atZero: unknown, sources: Checked["sources"], isMatrix: boolean): Checked["atZero"] {
  if (atZero === undefined) return undefined;
  const entryOf = (label: string, entry: unknown) => {
    const value = checkNumber(label, entry);
    return typeof value === "number" ? { re: value, im: 0 } : value;
  };
  const values = isMatrix ? checkMatrix("atZero", atZero, entryOf) : [[entryOf("atZero", atZero)]];
  const [shape, wanted] = [values, sources].map((rows) => `${rows.length} × ${rows[0].length}`);
  if (shape === wanted) return values;
  throw new FarfieldError("INVALID_ARGUMENT", `atZero is ${shape}; make it ${wanted}, like the formula.`);
}

/** Callers in plain JavaScript can pass anything. */
export function checkOptions(options: unknown): Checked {
  if (!isRecord(options)) throw refuse("The argument of defineKernel", options, "give { dimension, formula }");
  const unknown = Object.keys(options).find((key) => !KNOWN.includes(key));
  if (unknown !== undefined) throw refuse("An option of defineKernel", unknown, `it takes ${KNOWN.join(", ")}`);
  const { dimension, formula, name } = options;
  if (dimension !== 2 && dimension !== 3) throw refuse("dimension", dimension, "give 2 or 3");
  if (name !== undefined && typeof name !== "string") throw refuse("name", name, "give a string");
  const [sources, isMatrix] = [checkSources(formula), Array.isArray(formula)];
  return {
    ...{ dimension, isMatrix, sources },
    name: name ?? (isMatrix ? `the ${sources.length} × ${sources[0].length} formula` : quote(formula)),
    parameters: checkParameters(options.parameters),
    atZero: checkAtZero(options.atZero, sources, isMatrix),
  };
}
