// One process of `pnpm bench --eeg`. It solves three spheres for one dipole, and prints what it measured as JSON.
import { nestedHead, surfacePotential } from "@farfield/eeg";
import { layersOf, scalpErrors } from "@farfield/heads";
import { dipolesAt, THREE_SPHERES } from "@farfield/testing";
import { peakBytes } from "./peak-memory.js";

export interface HeadJob {
  readonly subdivisions: number;
  readonly assembly: "dense" | "fmm";
  readonly threads: number;
}

export type HeadFigures = Record<"unknowns" | "seconds" | "assemblySeconds" | "iterations" | "error" | "peak", number>;

const { subdivisions, assembly, threads }: HeadJob = JSON.parse(process.argv[2]);
const [head, dipoles] = [nestedHead(layersOf(THREE_SPHERES, subdivisions)), dipolesAt(0.425)];
const scalp = await surfacePotential({ head, dipoles, assembly, solver: "iterative", threads });
const { unknowns, seconds, assemblySeconds, iterations } = scalp.info;
const [error] = scalpErrors(scalp, THREE_SPHERES, dipoles);
const figures: HeadFigures = {
  unknowns,
  seconds,
  assemblySeconds,
  iterations: iterations[0],
  error,
  peak: peakBytes(),
};
console.log(JSON.stringify(figures));
