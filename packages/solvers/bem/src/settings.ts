import { checkWhole, type RunOptions } from "@farfield/core";
import { laplace3d } from "@farfield/fmm";
import {
  expect,
  expectOneOf,
  type Request,
  RUN_OPTIONS,
  readObject,
  readRequest,
  usesGpu,
} from "@farfield/fmm/internal";
import { LOOSEST, TIGHTEST, USUAL_TOLERANCE } from "./heuristics.js";
import type { Acceleration, AssemblyOptions } from "./types.js";

/** A caller's {@link AssemblyOptions}, checked and with their defaults. */
export interface Settings extends RunOptions, Pick<Request, "backend" | "threads" | "tolerance"> {
  readonly assembly: "auto" | "dense" | "fmm";
  readonly acceleration?: Acceleration | undefined;
}

export const ASSEMBLY_OPTIONS = ["tolerance", "assembly", "acceleration", "backend", "threads", ...RUN_OPTIONS];

function checkAcceleration(given: Acceleration): void {
  readObject("acceleration", given, ["variant", "degree", "separation", "leafSize"]);
  const { variant, degree = 10, separation = 2, leafSize = 1 } = given;
  expectOneOf("acceleration.variant", variant, ["grouping", "single-level", "multilevel"]);
  checkWhole("acceleration.degree", degree, 1, 30);
  checkWhole("acceleration.leafSize", leafSize, 1);
  const isSeparation = typeof separation === "number" && separation >= 1.2 && separation <= 10;
  expect(isSeparation, "acceleration.separation", separation, "give a number from 1.2 to 10");
}

export function readSettings(options: AssemblyOptions): Settings {
  const { tolerance = USUAL_TOLERANCE, acceleration, assembly = "auto", signal, onProgress } = options;
  const inRange =
    typeof tolerance === "number" && tolerance >= TIGHTEST * (1 - 1e-9) && tolerance <= LOOSEST * (1 + 1e-9);
  expect(inRange, "tolerance", tolerance, "give a number from 1e-8 to 1e-2");
  expectOneOf("assembly", assembly, ["auto", "dense", "fmm"]);
  if (acceleration !== undefined) checkAcceleration(acceleration);
  expect(!acceleration || assembly !== "dense", "assembly", assembly, "that takes no acceleration", "UNSUPPORTED");
  const run = { backend: options.backend, threads: options.threads, signal, onProgress };
  const request = readRequest({ kernel: laplace3d(), sources: [], ...run }, "named");
  const { backend, threads } = request;
  const isLocal = !request.cluster && backend !== "webgpu" && !usesGpu(request);
  expect(isLocal, "backend", backend, 'boundary elements run on "wasm" or "native" only', "UNSUPPORTED");
  return { tolerance, assembly: acceleration ? "fmm" : assembly, acceleration, backend, threads, signal, onProgress };
}
