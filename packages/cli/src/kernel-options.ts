import { FarfieldError, quote } from "@farfield/core";
import { type ComplexNumber, defineKernel, type Kernel } from "@farfield/fmm";
import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULTS, KERNELS, type KernelParameters, type ParameterName } from "./kernels.js";
import { flagOf, parseComplex, parseNumber } from "./option-values.js";

export type Assignments = ReadonlyMap<string, number | ComplexNumber>;

/** The options that choose a kernel. */
export interface KernelOptions extends Partial<KernelParameters> {
  readonly kernel: string;
  readonly parameter?: Assignments;
  readonly atZero?: number | ComplexNumber;
}

function parseDimension(text: string): 1 | 2 | 3 {
  if (text === "1" || text === "2" || text === "3") return Number(text) as 1 | 2 | 3;
  throw new InvalidArgumentError("It must be 2 or 3, or 1 for gaussian.");
}

/** "a=0.1,k=2+i" as names and values. Repeating the option adds to them. */
export function parseAssignments(text: string, earlier: Assignments = new Map()): Assignments {
  const values = new Map(earlier);
  for (const assignment of text.split(",")) {
    const [name, value, ...rest] = assignment.split("=").map((part) => part.trim());
    if (!name || !value || rest.length > 0)
      throw new InvalidArgumentError("It must look like a=0.1 or a=0.1,k=2+0.5i.");
    if (values.has(name)) throw new InvalidArgumentError(`It gives ${name} twice.`);
    values.set(name, parseComplex(value));
  }
  return values;
}

type Setting = Exclude<keyof KernelOptions, "kernel">;

type Parser = (text: string, earlier?: Assignments) => unknown;

const SETTINGS: Readonly<Record<Setting, readonly [value: string, help: string, parse: Parser]>> = {
  dimension: ["D", "2 or 3 for a formula, and 1 to 3 for gaussian (default: 3)", parseDimension],
  parameter: ["NAME=VALUE", "a parameter of the formula, such as a=0.1 or k=2+0.5i", parseAssignments],
  atZero: ["VALUE", "the formula's value at r = 0 (default: its limit, or else 0)", parseComplex],
  wavenumber: ["K", "for Helmholtz and Maxwell, such as 5 or 5+0.1i", parseComplex],
  screening: ["LAMBDA", "for Yukawa and modified biharmonic", parseComplex],
  bandwidth: ["H", "for gaussian, which is exp(-r^2/H^2)", parseNumber],
  exponent: ["NU", "for inversePower, which is r^-NU", parseNumber],
  viscosity: ["MU", "for Stokes (default: 1)", parseNumber],
  shearModulus: ["MU", "for Kelvin", parseNumber],
  poissonRatio: ["NU", "for Kelvin", parseNumber],
};

const refuse = (message: string) => new FarfieldError("INVALID_ARGUMENT", message);
const NAMES = [...KERNELS.keys()].join(", ");

/** Adds `--kernel` and the options of the kernels to a command: of all, or of `only` some built-in ones. */
export function addKernelOptions(command: Command, only?: readonly string[]): void {
  const option = new Option(
    "--kernel <KERNEL>",
    only ? "what interacts" : `a formula such as 'exp(-r)/r', or one of ${NAMES}`,
  );
  command.optionsGroup("Kernel:").addOption((only ? option.choices(only) : option).default("laplace3d"));
  for (const [setting, [value, help, parse]] of Object.entries(SETTINGS)) {
    if (only && !only.some((name) => KERNELS.get(name)?.takes.includes(setting as ParameterName))) continue;
    const read = (text: string, earlier: unknown) => parse(text, earlier instanceof Map ? earlier : undefined);
    command.option(`${flagOf(setting)} <${value}>`, help, read);
  }
}

function checkTaken(options: KernelOptions, kernel: string, takes: readonly string[]): void {
  const stray = Object.keys(options).find((key) => Object.hasOwn(SETTINGS, key) && !takes.includes(key));
  if (stray === undefined) return;
  const others =
    takes.length > 0 ? `it takes ${takes.map(flagOf).join(", ")}` : "leave it out, or pick another --kernel";
  throw refuse(`${flagOf(stray)} is not an option of ${kernel}; ${others}.`);
}

/** A matrix is written as in JSON. `defineKernel` checks its shape. */
function parseMatrix(text: string): string[][] {
  try {
    return JSON.parse(text);
  } catch {
    throw refuse(`--kernel is ${quote(text)}; write a matrix as rows of strings, like '[["1/r", "0"], ["0", "1/r"]]'.`);
  }
}

function formulaKernel(options: KernelOptions): Kernel {
  const { kernel: text, dimension = 3, parameter = new Map(), atZero } = options;
  // A long word is a misspelt name rather than a formula: those of one word are r, dx, pi and the like.
  if (/^[a-z]{3}[\w-]*$/i.test(text) && !text.split("-").some((word) => parameter.has(word))) {
    throw refuse(`--kernel is ${quote(text)}; give a formula in r, or one of ${NAMES}.`);
  }
  checkTaken(options, "a formula", ["dimension", "parameter", "atZero"]);
  if (dimension === 1) throw refuse("--dimension is 1; a formula needs 2 or 3.");
  const shared = { dimension, parameters: Object.fromEntries(parameter) };
  const isMatrix = text.trimStart().startsWith("[");
  if (isMatrix) checkTaken(options, "a matrix of formulas", ["dimension", "parameter"]);
  const kernel = isMatrix
    ? defineKernel({ ...shared, formula: parseMatrix(text) })
    : defineKernel({ ...shared, formula: text, atZero });
  const words = text.split(/[^\p{L}\d_]+/u);
  const unused = [...parameter.keys()].find((name) => !words.includes(name));
  if (unused !== undefined)
    throw refuse(`--parameter gives ${quote(unused)}, which is not in the formula; leave it out.`);
  return kernel;
}

/** The kernel that the options ask for. */
export function chooseKernel(options: KernelOptions): Kernel {
  const builtIn = KERNELS.get(options.kernel);
  if (!builtIn) return formulaKernel(options);
  checkTaken(options, options.kernel, builtIn.takes);
  const entryOf = (name: ParameterName) => {
    const value = options[name] ?? DEFAULTS[name];
    if (value === undefined) throw refuse(`${options.kernel} needs ${flagOf(name)}; add it with a value.`);
    return [name, value];
  };
  return builtIn.make(Object.fromEntries(builtIn.takes.map(entryOf)));
}

/** The outputs that `--outputs` names, in any letter case. */
export function chooseOutputs(kernel: Kernel, names: readonly string[] | undefined): string[] {
  const known = Object.keys(kernel.outputs);
  const outputOf = (name: string) => {
    const output = known.find((candidate) => candidate.toLowerCase() === name);
    if (output !== undefined) return output;
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `--outputs has ${quote(name)}; ${kernel.name} gives ${known.join(", ")}.`,
    );
  };
  return names?.map(outputOf) ?? [kernel.plain.output];
}
