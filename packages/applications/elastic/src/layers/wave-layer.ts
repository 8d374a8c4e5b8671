// The P or the S part of the one-point rule, as a sum over the midpoints.
import { adjointOf, type Sum, type Work, within } from "@farfield/core";
import type { Polyline } from "../polyline.js";
import type { Solid } from "../solids.js";
import type { WaveType } from "../types.js";
import type { Layer } from "./block-matrix.js";
import { INPUTS, OUTPUTS, potentialKernel } from "./kernel.js";
import type { Planner } from "./planners.js";

/**
 * For each segment, a 2 × 2 matrix from the traction to the dipole and a 3 × 2 matrix from the displacement to the
 * quadrupole (xx, zz, xz), by rows. A displacement u acts as the moment −(λ u·n I + μ u nᵀ + μ n uᵀ).
 */
function sourceWeights(
  { count, lengths, tangents }: Polyline,
  { wavenumbers, kappa, compliance }: Solid,
  wave: WaveType,
) {
  const [dipoles, quadrupoles] = [new Float64Array(4 * count), new Float64Array(6 * count)];
  const lame = 1 / kappa - 2;
  for (let segment = 0; segment < count; segment++) {
    const size = lengths[segment] / wavenumbers.S ** 2;
    const [force, x, z] = [size * compliance, size * tangents[2 * segment + 1], -size * tangents[2 * segment]];
    dipoles.set(wave === "P" ? [force, 0, 0, force] : [0, -force, force, 0], 4 * segment);
    const moments =
      wave === "P" ? [(lame + 2) * x, lame * z, lame * x, (lame + 2) * z, 2 * z, 2 * x] : [-z, -x, z, x, 2 * x, -2 * z];
    quadrupoles.set(moments, 6 * segment);
  }
  return { dipoles, quadrupoles };
}

/** Where each input's two complex numbers begin among the eight of a segment, and how many components it has. */
const SOURCES = [
  { name: "dipoles", offset: 4, height: 2 },
  { name: "quadrupoles", offset: 0, height: 3 },
] as const;

/** Adds the vectors (x, z) to `into`, as (z, −x) times `turn` unless that is 0. */
function addTurned(vectors: Float64Array, turn: number, into: Float64Array): Float64Array {
  for (let at = 0; at < into.length; at++)
    into[at] += turn === 0 ? vectors[at] : (at & 2 ? -turn : turn) * vectors[at ^ 2];
  return into;
}

const operationsOf = ({ stages }: Sum) =>
  stages.flatMap(({ batches }) => batches).reduce((count, { cost }) => count + cost, 0);

/** Without `targets`, the sum is at the midpoints. Only then is there an adjoint, which is planned on first use. */
export function* waveLayer(
  polyline: Polyline,
  solid: Solid,
  wave: WaveType,
  plan: Planner,
  targets?: Float64Array,
): Work<Layer> {
  const { count, midpoints: sources } = polyline;
  const kernel = potentialKernel(solid.wavenumbers[wave]);
  const weights = sourceWeights(polyline, solid, wave);
  const turn = Number(wave === "S");
  const forward = yield* plan({ kernel, sources, targets, inputs: INPUTS, outputs: OUTPUTS });
  let adjoint: Sum | undefined;
  return {
    operations: operationsOf(forward) + 20 * count,
    *apply(unknowns, into) {
      const strengths: Record<string, Float64Array> = {};
      for (const { name, offset, height } of SOURCES) {
        const [matrices, values] = [weights[name], new Float64Array(2 * height * count)];
        for (let at = 0; at < values.length; at++) {
          const from = 8 * Math.floor(at / (2 * height)) + offset + (at & 1);
          values[at] = matrices[at & ~1] * unknowns[from] + matrices[at | 1] * unknowns[from + 2];
        }
        strengths[name] = values;
      }
      yield* within(0, 1, forward.compute(strengths));
      addTurned((yield* within(1, 1, forward.results())).gradient, turn, into);
    },
    *applyAdjoint(values, into) {
      adjoint ??= yield* within(0, 0, plan({ kernel: adjointOf(kernel), sources, inputs: OUTPUTS, outputs: INPUTS }));
      yield* within(0, 1, adjoint.compute({ gradient: addTurned(values, -turn, new Float64Array(4 * count)) }));
      const results = yield* within(1, 1, adjoint.results());
      for (const { name, offset, height } of SOURCES) {
        const [matrices, found] = [weights[name], results[name]];
        for (let at = 0; at < found.length; at++) {
          const to = 8 * Math.floor(at / (2 * height)) + offset + (at & 1);
          into[to] += matrices[at & ~1] * found[at];
          into[to + 2] += matrices[at | 1] * found[at];
        }
      }
    },
  };
}
