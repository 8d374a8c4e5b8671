// A caller's options, checked and with their defaults.
import { type ComplexNumber, checkWhole } from "@farfield/core";
import { expect, expectOneOf, isObject, readObject } from "@farfield/fmm/internal";
import { ASSEMBLY_OPTIONS, readSettings, type Settings } from "@farfield/solver-bem/internal";
import { USUAL_ITERATIONS } from "./heuristics.js";
import { readComplex, readWaves, type Wave } from "./incident.js";
import type { ScatteringProblem } from "./types.js";

export interface Request {
  readonly settings: Settings;
  readonly waves: readonly Wave[];
  /** 1/Z, which is 0 on a hard surface. A soft one has none. */
  readonly admittance: ComplexNumber | undefined;
  readonly speedOfSound: number;
  readonly formulation: "combined" | "single-layer";
  readonly edgesPerWavelength: number | undefined;
  readonly diagonalScaling: boolean;
  readonly maxIterations: number;
}

/** One frequency. Messages name it as the caller did. */
export interface Tone {
  readonly wavenumber: number;
  readonly frequency: number;
  readonly isInHertz: boolean;
}

const OPTIONS = [
  ...["mesh", "surface", "incident", "speedOfSound", "formulation", "edgesPerWavelength"],
  ...["diagonalScaling", "maxIterations", ...ASSEMBLY_OPTIONS.filter((name) => name !== "acceleration")],
];

/** In air at 20 °C, in metres a second. */
export const SPEED_IN_AIR = 343;

/** An impedance beyond these is soft, or hard, to rounding. */
const [LEAST_IMPEDANCE, MOST_IMPEDANCE] = [1e-30, 1e30];

function expectPositive(name: string, value: unknown): asserts value is number {
  expect(typeof value === "number" && value > 0 && value < Infinity, name, value, "give a positive, finite number");
}

function readAdmittance(surface: unknown): ComplexNumber | undefined {
  if (surface === "soft" || surface === "hard") return surface === "soft" ? undefined : { re: 0, im: 0 };
  expect(isObject(surface), "surface", surface, 'give "soft", "hard" or { impedance }');
  const { impedance } = readObject("surface", surface, ["impedance"]);
  const { re, im } = readComplex("surface.impedance", impedance);
  expect(re >= 0, "The real part of the impedance", re, "give at least 0, since a surface cannot add energy");
  const size = Math.hypot(re, im);
  const remedy = `give from ${LEAST_IMPEDANCE} to ${MOST_IMPEDANCE}, or take a soft or a hard surface`;
  expect(size >= LEAST_IMPEDANCE && size <= MOST_IMPEDANCE, "The size of the impedance", size, remedy);
  return { re: re / size ** 2, im: -im / size ** 2 };
}

/** `own` are the options that the caller's function has besides. */
export function readProblem(options: ScatteringProblem, own: readonly string[]): Request {
  readObject("options", options, [...own, ...OPTIONS]);
  const { speedOfSound = SPEED_IN_AIR, formulation = "combined", edgesPerWavelength: edges } = options;
  const { diagonalScaling = true, maxIterations = USUAL_ITERATIONS } = options;
  const admittance = readAdmittance(options.surface);
  expectPositive("speedOfSound", speedOfSound);
  expectOneOf("formulation", formulation, ["combined", "single-layer"]);
  const remedy = 'that is for soft surfaces only, so give "combined"';
  expect(!admittance || formulation === "combined", "formulation", formulation, remedy, "UNSUPPORTED");
  const isDensity = edges === undefined || (typeof edges === "number" && edges >= 2 && edges <= 1000);
  expect(isDensity, "edgesPerWavelength", edges, "give a number from 2 to 1000");
  expect(typeof diagonalScaling === "boolean", "diagonalScaling", diagonalScaling, "give true or false");
  checkWhole("maxIterations", maxIterations, 1);
  return {
    ...{ settings: readSettings(options), waves: readWaves(options.incident), admittance, speedOfSound },
    ...{ formulation, edgesPerWavelength: edges, diagonalScaling, maxIterations },
  };
}

export function readTone(
  name: string,
  value: unknown,
  isInHertz: boolean,
  { speedOfSound }: Pick<Request, "speedOfSound">,
): Tone {
  expectPositive(name, value);
  const perHertz = (2 * Math.PI) / speedOfSound;
  return isInHertz
    ? { wavenumber: value * perHertz, frequency: value, isInHertz }
    : { wavenumber: value, frequency: value / perHertz, isInHertz };
}
