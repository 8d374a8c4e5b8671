// The velocity of Gaussian blobs in the plane: Γ·(1 − exp(−r²/a²))/(2πr), around each.
import { planSum, type Tree, type Work, within } from "@farfield/core";
import { laplace2d } from "@farfield/fmm";
import { complexScheme } from "@farfield/translation-complex";
import { dualTree, kdTree, separatedSpheres } from "@farfield/tree";
import { withMargins } from "@farfield/tree/internal";
import type { Place } from "../element-sum.js";
import { planeFarFor } from "../heuristics.js";
import { blobRoutine } from "../near/blobs.js";
import { type Group, nearBatches } from "../near/near-field.js";
import type { PlaneVortices } from "./types.js";

export interface Blobs extends PlaneVortices {
  readonly coreRadius: number;
  readonly tolerance: number;
}

export function* blobVelocity(
  { backend, threads }: Place,
  blobs: Blobs,
  targets: ArrayLike<number>,
): Work<Float64Array> {
  const { positions, circulations, coreRadius, tolerance } = blobs;
  const { order, threshold, leafSize, reach } = planeFarFor(tolerance);
  const groupOf = (unit: number): Group => ({
    ...{ routine: blobRoutine, cost: 20, recordLength: 3, has: () => true },
    write(blob, records, at) {
      records[at] = positions[2 * blob] / unit;
      records[at + 1] = positions[2 * blob + 1] / unit;
      records[at + 2] = (unit / coreRadius) ** 2;
    },
  });
  const workspace = backend.open(threads);
  try {
    const planning = planSum<Tree, string, string>({
      ...{ workspace, kernel: laplace2d(), sources: positions, targets, inputs: ["charges"], outputs: ["gradient"] },
      tree: withMargins(
        kdTree({ leafSize }),
        circulations.map(() => reach * coreRadius),
      ),
      traversal: dualTree({ accept: separatedSpheres({ threshold }) }),
      scheme: complexScheme({ order }),
      nearField: (setting, { p2p }) => nearBatches(setting, p2p, targets, [groupOf(setting.unit)]),
    });
    const sum = yield* within(0, 0.3, planning);
    yield* within(0.3, 0.99, sum.compute({ charges: circulations }));
    const { gradient } = yield* within(0.99, 1, sum.results());
    // The velocity is the stream function's gradient, turned clockwise.
    return gradient.map((_, at) => (at % 2 ? -gradient[at - 1] : gradient[at + 1]));
  } finally {
    workspace.dispose();
  }
}
