import { checkWhole, FarfieldError } from "@farfield/core";
import { expect, expectOneOf, readObject, stepOf } from "@farfield/fmm/internal";
import {
  type CheckedMesh,
  describeDefects,
  MAX_TRIANGLES,
  type Mesh,
  type Repair,
  refineMesh,
  repairMesh,
} from "@farfield/mesh";
import { TIGHTEST } from "../heuristics.js";
import { ASSEMBLY_OPTIONS, readSettings } from "../settings.js";
import type { AssemblyOptions } from "../types.js";
import { type Charges, chargesOn } from "./charges.js";
import { withConductors } from "./conductors.js";

/** ε₀ in F/m (CODATA 2022). */
const VACUUM_PERMITTIVITY = 8.8541878188e-12;

/** The options of {@link capacitance}. */
export interface CapacitanceOptions extends AssemblyOptions {
  /** In metres. It may be open, and need not be mended first. */
  readonly mesh: Mesh;
  /** `"pieces"`, the default, are the parts that do not touch. Else each of the mesh's groups is a conductor, or the whole is one. */
  readonly conductors?: "pieces" | "groups" | "whole" | undefined;
  /** Of the medium around them; 1 by default. */
  readonly relativePermittivity?: number | undefined;
  /** Triangles are split until each conductor's own capacitance has about this relative error. From 1e-5 to 1e-1; 1e-3 by default. */
  readonly tolerance?: number | undefined;
  /** Splitting stops before the mesh has more; 50,000 by default. With 0, the mesh is used as it is. */
  readonly maxTriangles?: number | undefined;
}

/** What {@link capacitance} returns. */
export interface Capacitance {
  /** Maxwell's matrix in farads, row by row: the charge of conductor i is the sum of Cᵢⱼ times the potential of j. */
  readonly matrix: Float64Array;
  /** The names of the conductors, which are the groups of `mesh`. */
  readonly names: readonly string[];
  /** The mesh that was solved on. */
  readonly mesh: CheckedMesh;
  /** For each conductor at 1 V, with the others at 0: the charge on each triangle, in C/m². */
  readonly densities: readonly Float64Array[];
  readonly info: {
    /** Against the exact capacitance of the given flat triangles. It is an estimate, and no bound. */
    readonly estimatedError: number;
    /** What was mended in the given mesh. */
    readonly mended: Repair["mended"];
    readonly refinements: number;
    /** Of all solves on the last mesh. */
    readonly iterations: number;
    readonly seconds: number;
    readonly warnings: readonly string[];
  };
}

/** Each takes a solve on every mesh. */
const MOST_CONDUCTORS = 1000;

/** The estimate has to show this share of the tolerance, and the integrals may add that share. */
const [MARGIN, BLUR] = [0.9, 0.25];

/** The triangles with the largest errors that together have most of it. Splitting one at an edge halves its error. */
function worstOf({ errors, error }: Charges, goal: number): (triangle: number) => boolean {
  const sorted = errors.toSorted().reverse();
  let rest = Math.min(0.85, 2.5 * (1 - goal / error) + 0.1) * errors.reduce((sum, own) => sum + own, 0);
  const least = sorted.find((own) => {
    rest -= own;
    return rest <= 0;
  });
  return (triangle) => errors[triangle] >= 0.999 * (least ?? 0);
}

/**
 * The capacitance matrix of some conductors. The mesh is refined where the charge gathers, as on edges.
 *
 * @example
 * ```ts
 * const { matrix } = await capacitance({ mesh: boxMesh({ size: [0.1, 0.1, 0.1] }) });
 * ```
 */
export async function capacitance(options: CapacitanceOptions): Promise<Capacitance> {
  const start = performance.now();
  readObject("options", options, ["mesh", "conductors", "relativePermittivity", "maxTriangles", ...ASSEMBLY_OPTIONS]);
  const { conductors = "pieces", relativePermittivity = 1, tolerance = 1e-3, maxTriangles = 50_000 } = options;
  expectOneOf("conductors", conductors, ["pieces", "groups", "whole"]);
  const isPositive = Number.isFinite(relativePermittivity) && relativePermittivity > 0;
  expect(isPositive, "relativePermittivity", relativePermittivity, "give a positive number");
  expect(
    typeof tolerance === "number" && tolerance >= 1e-5 && tolerance <= 0.1,
    "tolerance",
    tolerance,
    "give a number from 1e-5 to 1e-1",
  );
  checkWhole("maxTriangles", maxTriangles, 0, MAX_TRIANGLES);
  const settings = readSettings({ ...options, tolerance: Math.min(1e-3, tolerance / 3) });

  const { mesh: repaired, defects, mended } = repairMesh(options.mesh);
  const warnings = describeDefects(defects).map(
    (phrase) => `The mesh has ${phrase}. That does not keep a conductor from being solved.`,
  );
  // Four flat triangles follow a curved one far better than its corners do.
  let mesh = withConductors(repaired.midpoints ? repairMesh(refineMesh(repaired)).mesh : repaired, conductors);
  const names = mesh.groupNames;
  if (names.length > MOST_CONDUCTORS) {
    const problem = `The mesh has ${names.length} conductors, more than the limit of ${MOST_CONDUCTORS}`;
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `${problem}; weld its triangles, or take its groups or the whole as conductors.`,
    );
  }

  for (let [refinements, done, accuracy] = [0, 0, settings.tolerance]; ; ) {
    const reached = done + (1 - done) * Math.min(0.6, mesh.triangles.length / 15_000);
    const charges = await chargesOn(mesh, names.length, {
      ...settings,
      ...stepOf(settings, done, reached),
      tolerance: accuracy,
    });
    const { sensitivity, iterations } = charges;
    const [blur, canSharpen] = [accuracy * sensitivity, accuracy > TIGHTEST];
    [done, accuracy] = [
      reached,
      Math.max(TIGHTEST, Math.min(settings.tolerance, (BLUR * tolerance) / (2 * sensitivity))),
    ];
    if (blur > BLUR * tolerance && canSharpen) continue;

    const [error, goal] = [charges.error + blur, MARGIN * tolerance - Math.min(blur, BLUR * tolerance)];
    const finer = charges.error > goal && maxTriangles > 0 ? refineMesh(mesh, worstOf(charges, goal)) : undefined;
    if (finer?.groups && finer.triangles.length <= 3 * maxTriangles) {
      [mesh, refinements] = [{ ...finer, groups: finer.groups, groupNames: names }, refinements + 1];
      continue;
    }
    if (error > tolerance) {
      const cause =
        blur > charges.error
          ? "a gap is too narrow for its triangles, so give smaller ones there"
          : `a finer mesh would have more than ${maxTriangles} triangles, so allow more`;
      warnings.push(
        `The error is about ${error.toExponential(1)}, against a tolerance of ${tolerance.toExponential()}: ${cause}.`,
      );
    }
    const inFarads = (values: Float64Array) =>
      values.map((value) => value * relativePermittivity * VACUUM_PERMITTIVITY);
    settings.onProgress?.({ stage: "output", fraction: 1 });
    const seconds = (performance.now() - start) / 1000;
    return {
      ...{ matrix: inFarads(charges.matrix), names, mesh, densities: charges.densities.map(inFarads) },
      info: {
        estimatedError: error,
        mended,
        refinements,
        iterations,
        seconds,
        warnings: [...warnings, ...charges.warnings],
      },
    };
  }
}
