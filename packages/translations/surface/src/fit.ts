// The pseudo-inverse of the kernel between the two surfaces. Mirroring an axis maps both onto themselves, so the matrix
// falls apart into a block for each choice of even or odd along each axis. That makes the factorisation 64 times cheaper.
import type { Work, Workspace } from "@farfield/core";
import { type Matrix, type PseudoInverse, pseudoInverse } from "@farfield/numerics";
import { kernelMatrix, type LevelKernel } from "@farfield/proxy";
import type { Surface } from "./surface.js";

/** Directions in which the check potentials are this much weaker than in the strongest hold only rounding errors. */
const CUTOFF = 2e-15;

/** A unit vector that is even or odd along each axis, on the mirror images of one node in one part. */
interface Mode {
  /** The node's column in the matrix of one node from each set of images. */
  readonly column: number;
  readonly places: readonly number[];
  readonly weights: readonly number[];
}

const signOf = (bits: number) => ((0x96 >> bits) & 1 ? -1 : 1);

/** The modes that are odd along the axes whose bits are set. */
function modesOf(mirrors: readonly Int32Array[], leaders: readonly number[], parts: number, odd: number): Mode[] {
  const modes: Mode[] = [];
  for (let column = 0; column < parts * leaders.length; column++) {
    const [node, start] = [leaders[column % leaders.length], Math.floor(column / leaders.length) * mirrors[0].length];
    const signs = new Map<number, number>();
    for (const [bits, order] of mirrors.entries())
      signs.set(start + order[node], (signs.get(start + order[node]) ?? 0) + signOf(bits & odd));
    const length = Math.hypot(...signs.values());
    if (length > 0)
      modes.push({ column, places: [...signs.keys()], weights: [...signs.values()].map((sign) => sign / length) });
  }
  return modes;
}

function blockOf({ rows, entries }: Matrix, modes: readonly Mode[]): Matrix {
  const block = new Float64Array(modes.length ** 2);
  modes.forEach(({ column, places: images }, j) => {
    modes.forEach(({ places, weights }, i) => {
      let sum = 0;
      for (let k = 0; k < places.length; k++) sum += weights[k] * entries[column * rows + places[k]];
      block[j * modes.length + i] = sum * Math.sqrt(images.length);
    });
  });
  return { rows: modes.length, columns: modes.length, entries: block };
}

/** The two factors, in the workspace, that turn potentials on the outer surface into the charges on the inner one that make them. */
export function* fitOf(workspace: Workspace, level: LevelKernel, surface: Surface): Work<PseudoInverse> {
  const mirrors = surface.symmetries("mirrors");
  const leaders = [...surface.nodes.keys()].filter((node) => mirrors.every((order) => order[node] >= node));
  const inner = surface.inner(level.halfWidth);
  const matrix = yield* kernelMatrix(
    workspace,
    level,
    surface.outer(level.halfWidth),
    leaders.map((node) => inner[node]),
  );
  const size = matrix.rows;
  const largest = matrix.entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);

  const blocks: (PseudoInverse & { modes: Mode[] })[] = [];
  for (const odd of mirrors.keys()) {
    const modes = modesOf(mirrors, leaders, level.kernel.basis.length, odd);
    blocks.push({
      modes,
      ...(yield* pseudoInverse(workspace, blockOf(matrix, modes), CUTOFF * largest * Math.sqrt(size))),
    });
  }

  // A kernel that has decayed to nothing keeps one row of zeros.
  const rank = Math.max(
    1,
    blocks.reduce((sum, { first }) => sum + first.rows, 0),
  );
  const [left, right] = [workspace.reals(rank * size), workspace.reals(size * rank)];
  let start = 0;
  for (const { modes, first, second } of blocks) {
    modes.forEach(({ places, weights }, i) => {
      places.forEach((place, image) => {
        for (let k = 0; k < first.rows; k++) {
          left[place * rank + start + k] = weights[image] * first.entries[i * first.rows + k];
          right[(start + k) * size + place] = weights[image] * second.entries[k * modes.length + i];
        }
      });
    });
    start += first.rows;
    yield;
  }
  return { first: { rows: rank, columns: size, entries: left }, second: { rows: size, columns: rank, entries: right } };
}
