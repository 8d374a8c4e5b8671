// The options that all volume jobs share.
import { type Backend, type Cluster, checkWhole, type Kernel, type RunOptions, type Work } from "@farfield/core";
import {
  expect,
  expectOneOf,
  RUN_OPTIONS,
  readKernel,
  readPlace,
  readRunOptions,
  readTolerance,
} from "@farfield/fmm/internal";
import { suitsLattice } from "@farfield/translation-lattice";
import { suitsSurfaces } from "@farfield/translation-surface";
import { Basis } from "./chebyshev/basis.js";
import { type Domain, type Frame, readFrame, type VolumeBoundary } from "./field/frame.js";
import type { Depths } from "./field/refinement.js";
import {
  DEEPEST,
  degreeFor,
  firstDepth,
  HIGHEST_DEGREE,
  HIGHEST_ORDER,
  LOWEST_DEGREE,
  LOWEST_ORDER,
} from "./heuristics.js";
import { traitsOf } from "./sum/fields.js";
import { type Form, outputOf } from "./tables/operator.js";

type Options = Readonly<Record<string, unknown>>;

/** Where a job runs, and how to watch it. */
export interface VolumeRunOptions extends RunOptions {
  /** With the backend of `@farfield/backend-mpi`, all ranks make the same call, share its work and get the same result. */
  readonly backend?: "auto" | "wasm" | "native" | Backend | undefined;
  readonly threads?: number | undefined;
}

/** Where a field lies, and how finely it is resolved. */
export interface CellOptions {
  readonly domain: Domain;
  /** `"open"` by default. */
  readonly boundary?: VolumeBoundary | undefined;
  /** The values of names in formulas. */
  readonly parameters?: Readonly<Record<string, number | { readonly re: number; readonly im: number }>> | undefined;
  /** From 1e-12 to 1e-2; 1e-6 by default. */
  readonly tolerance?: number | undefined;
  /** The total degree in each cell, from 2 to 20. By default it follows the tolerance. */
  readonly degree?: number | undefined;
  /** How often every cell is halved at least. Raise it for a feature so narrow that no sample might come near it. */
  readonly minDepth?: number | undefined;
  /** How often a cell is halved at most, up to 20. By default, as often as about 20,000 cells allow. */
  readonly maxDepth?: number | undefined;
}

export const PLACE_OPTIONS = ["backend", "threads", ...RUN_OPTIONS];
export const CELL_OPTIONS = ["domain", "boundary", "parameters", "tolerance", "degree", "minDepth", "maxDepth"];

export type Place = ReturnType<typeof readPlace> & RunOptions;

export function readVolumePlace(options: Options): Place {
  expect(
    options.backend !== "webgpu",
    "backend",
    options.backend,
    'volumes need double precision, so use "auto"',
    "UNSUPPORTED",
  );
  return { ...readPlace(options), ...readRunOptions(options) };
}

export interface Resolution extends Depths {
  readonly frame: Frame;
  readonly tolerance: number;
  readonly basis: Basis;
}

export function readResolution(options: Options, usualDegree = degreeFor): Resolution {
  const [frame, tolerance] = [readFrame(options.domain, options.boundary), readTolerance(options)];
  const { degree = usualDegree(tolerance), maxDepth } = options as Partial<CellOptions>;
  checkWhole("degree", degree, LOWEST_DEGREE, HIGHEST_DEGREE);
  if (maxDepth !== undefined) checkWhole("maxDepth", maxDepth, 0, DEEPEST);
  const { minDepth = Math.min(firstDepth(frame.divisions), maxDepth ?? DEEPEST) } = options as Partial<CellOptions>;
  checkWhole("minDepth", minDepth, 0, maxDepth ?? DEEPEST);
  return { frame, tolerance, basis: Basis.of(degree), minDepth, maxDepth };
}

export function readOrder({ order }: Options): number | undefined {
  if (order !== undefined) checkWhole("order", order as number, LOWEST_ORDER, HIGHEST_ORDER);
  return order as number | undefined;
}

export function readForm(options: Options, { isPeriodic }: Frame): Form {
  const kernel: Kernel = readKernel(options.kernel);
  const { output = kernel.plain.output } = options;
  expectOneOf("output", output, Object.keys(kernel.outputs));
  const isPlain = () => traitsOf(kernel, kernel.inputs[kernel.plain.input]).derivatives === 0;
  const remedy = "volumes take laplace3d, yukawa3d, helmholtz3d, maxwell3d, stokes3d, kelvin3d and biotSavart3d";
  expect(
    kernel.dimension === 3 && suitsSurfaces(kernel) && Boolean(kernel.scaling) && isPlain(),
    "kernel",
    kernel.name,
    remedy,
    "UNSUPPORTED",
  );
  expect(
    !isPeriodic || suitsLattice(kernel),
    "kernel",
    kernel.name,
    'it has no periodic sum, so use the boundary "open"',
    "UNSUPPORTED",
  );
  const form = { kernel, output } as Form;
  traitsOf(kernel, outputOf(form));
  return form;
}

/** Refuses ranks that were given different jobs. */
export function* expectAgreement(cluster: Cluster | undefined, values: Options, form?: Form): Work {
  const kernel = form && [
    form.kernel.parameters,
    form.kernel.basis.flat().map(({ rank }) => rank),
    form.kernel.channels,
    form.output,
  ];
  if (cluster) yield* cluster.expectSame({ "the kernel": kernel, ...values });
}
