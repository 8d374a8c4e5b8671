// M2L in the plane. Surfaces are short there, so dense matrices are quickest; seven of them serve all 40 offsets.
import type { Workspace } from "@farfield/core";
import { Links, type Multiplier, type PackedMatrix, packMatrix } from "@farfield/numerics";
import { kernelMatrix } from "./kernel-matrix.js";
import { cachedOperator } from "./operator-cache.js";
import type { Surface } from "./surface.js";
import { type Expansions, misplaced, REACH, type Translator } from "./translator.js";

/** Target − source, in boxes, up to symmetry. */
const classes = [2, REACH].flatMap((x) => Array.from({ length: x + 1 }, (_, y) => [x, y]));

const classMatrices = cachedOperator<PackedMatrix[]>(
  "planar",
  (matrices) => matrices.length * matrices[0].panels.byteLength,
  function* (workspace, unit, surface) {
    const matrices: PackedMatrix[] = [];
    for (const [x, y] of classes) {
      const matrix = yield* kernelMatrix(workspace, unit, surface.inner(1, [2 * x, 2 * y]), surface.inner(1));
      matrices.push(packMatrix(workspace.machine, matrix));
    }
    return matrices;
  },
);

export function planarTranslator(
  workspace: Workspace,
  surface: Surface,
  multiplier: Multiplier,
  [multipoles, locals]: readonly Expansions[],
): Translator {
  return function* ({ tree, level, lists, targets, unit, scale }) {
    const { centres } = tree;
    const perBox = 0.5 / tree.halfWidths[level];
    const links = classes.map(() => new Links());
    for (const target of targets) {
      for (let entry = lists.first[target]; entry < lists.first[target + 1]; entry++) {
        const source = lists.boxes[entry];
        const x = Math.round((centres[2 * target] - centres[2 * source]) * perBox);
        const y = Math.round((centres[2 * target + 1] - centres[2 * source + 1]) * perBox);
        const long = Math.max(Math.abs(x), Math.abs(y));
        const short = Math.min(Math.abs(x), Math.abs(y));
        if (long < 2 || long > REACH) throw misplaced();
        const symmetry = +(x < 0) | (+(y < 0) << 1) | (+(Math.abs(y) > Math.abs(x)) << 2);
        links[3 * (long - 2) + short].add(multipoles.slots[source], locals.slots[target], symmetry);
      }
      if (target % 4096 === 0) yield;
    }
    const common = {
      input: multipoles.values,
      output: locals.values,
      stride: locals.stride,
      scale,
      mode: "add",
    } as const;
    const matrices = yield* classMatrices(workspace, unit, surface);
    return matrices.flatMap((matrix, index) => multiplier.batches({ ...common, matrix, links: links[index] }));
  };
}
