// Checks a sum against the limits, and plans it in a workspace of its own.
import { type Backend, FarfieldError, quote, type Work, type Workspace } from "@farfield/core";
import { checkCapacity, onBackend } from "@farfield/fmm/internal";
import { largestSurface, surfaceSize } from "@farfield/translation-surface";
import { Basis } from "../chebyshev/basis.js";
import type { Frame } from "../field/frame.js";
import { MOST_EVEN_CELLS, MOST_RADIANS } from "../heuristics.js";
import type { Place } from "../request.js";
import { type Form, inputOf, outputOf, wavenumberOf } from "../tables/operator.js";
import { type CellSum, type CellSumOptions, planCellSum } from "./cell-sum.js";

/** Refuses a domain with more waves than its largest surfaces can hold. */
export function checkWaves({ kernel }: Form, { unit, divisions }: Frame, order: number): void {
  const [root, most] = [unit * 2 ** Math.ceil(Math.log2(Math.max(...divisions))), 8 * largestSurface(kernel, order)];
  if (root <= most) return;
  const limit = Number((((kernel.wavenumber?.re ?? 0) * most) / root).toPrecision(3));
  const problem = `The wavenumber is ${quote(kernel.wavenumber?.re)}, and the limit for this domain and accuracy is ${limit}`;
  throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; use a smaller domain or a larger tolerance.`);
}

/** Refuses a screening so strong that the cells for it would be too many. */
export function checkScreening(form: Form, frame: Frame): void {
  if (frame.divisions.reduce((all, count) => all * count, 8 ** depthForRadians(form, frame)) <= MOST_EVEN_CELLS) return;
  const problem = `The screening ${quote(form.kernel.wavenumber?.im)} needs more than ${MOST_EVEN_CELLS} cells on this domain`;
  throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; use a smaller domain.`);
}

/** The least depth at which a cell holds at most so many radians of a kernel's wave or decay in its half-width. */
export const depthForRadians = ({ kernel }: Form, { unit }: Frame, radians = MOST_RADIANS): number =>
  Math.max(0, Math.ceil(Math.log2((wavenumberOf(kernel) * unit) / (2 * radians))));

function checkSum({ form, cells, basis, order }: CellSumOptions, backend: Backend): void {
  checkWaves(form, cells.frame, order);
  const needed = depthForRadians(form, cells.frame);
  const shallowest = cells.leaves.reduce((least, _, cell) => Math.min(least, cells.levelOf(cell)), Infinity);
  if (shallowest < needed) {
    const problem = `The kernel changes too fast across a cell of depth ${shallowest}`;
    throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; give the field a minDepth of ${needed}.`);
  }
  const [inputs, outputs] = [inputOf(form), outputOf(form)].map(({ components }) => components.length * basis.size);
  const fields = form.kernel.channels * form.kernel.basis.length;
  const perCell =
    2 * (inputs + outputs) + fields * (4 * Basis.of(basis.degree + 2).size + 4 * surfaceSize(3, order)) + 600;
  const bytes = 8 * ((cells.count / (backend.cluster?.size ?? 1)) * perCell + 8 * inputs * outputs);
  checkCapacity(
    { ...backend, capacity: Math.min(backend.capacity, 3e10) },
    `${cells.count} cells of degree ${basis.degree}`,
    bytes,
    "use a larger tolerance or a lower maxDepth",
  );
}

/** A planned sum, with the workspace that its owner has to dispose of. */
export interface OpenSum {
  readonly sum: CellSum;
  /** About the potential of a source of 1 in one box of the grid. */
  readonly strength: number;
  readonly workspace: Workspace;
  readonly description: { readonly order: number; readonly backend: string; readonly threads: number };
}

export function openSum(place: Place, options: CellSumOptions): Work<OpenSum> {
  return onBackend(place, function* ({ backend }) {
    checkSum(options, backend);
    let workspace: Workspace | undefined = backend.open(place.threads);
    try {
      const description = { order: options.order, backend: backend.name, threads: workspace.threads };
      const opened = { ...(yield* planCellSum(workspace, options)), workspace, description };
      workspace = undefined;
      return opened;
    } finally {
      workspace?.dispose();
    }
  });
}
