import { type Backend, checkLengths, checkWhole, countPoints, run, type Work, within } from "@farfield/core";
import { laplace3d } from "@farfield/fmm";
import { expect, onBackend, readObject, readRequest, usesGpu } from "@farfield/fmm/internal";
import { readNumber } from "./changes.js";
import { HIGHEST_ORDER, LOWEST_ORDER, leafSizeFor, orderFor } from "./heuristics.js";
import { Roster } from "./roster.js";
import { BLOCK } from "./routines/layout.js";
import { energyOf, type Parts, System } from "./system.js";
import { LiveTree } from "./tree/live-tree.js";
import { Store } from "./tree/store.js";
import type { ChargeSystem, ChargeSystemOptions } from "./types.js";

const OPTIONS = ["positions", "charges", "tolerance", "order", "backend", "threads", "signal", "onProgress"];

/** The tree's share of the progress, and the charges between two reports of it. */
const [TREE_SHARE, STRETCH] = [0.5, 512];

/** Frees the memory of a system that was dropped without `dispose`. */
const forgotten = new FinalizationRegistry<Store>((store) => store.dispose());

function* fill({ tree, roster }: Parts, { positions, charges }: ChargeSystemOptions, count: number): Work {
  yield { stage: "tree", from: 0, to: TREE_SHARE, cost: count };
  for (let first = 0; first < count; first += STRETCH) {
    const end = Math.min(count, first + STRETCH);
    const runSync = () => {
      for (let index = first; index < end; index++) {
        const point = [0, 1, 2].map((axis) => readNumber(positions[3 * index + axis], "positions", 3 * index + axis));
        tree.insert({ index: roster.add(), point, charge: readNumber(charges[index], "charges", index) });
      }
    };
    yield { cost: end - first, runSync, run: async () => runSync() };
  }
}

/**
 * Sets up charges in open space whose energy follows moves, insertions and removals, at O(log N) for each.
 *
 * @example
 * ```ts
 * const system = await createChargeSystem({ positions, charges, tolerance: 1e-6 });
 * const change = system.propose([{ index: 7, to: [0.1, 0.2, 0.3] }]);
 * if (Math.random() < Math.exp(-change / temperature)) system.accept();
 * else system.reject();
 * ```
 */
export async function createChargeSystem(options: ChargeSystemOptions): Promise<ChargeSystem> {
  readObject("options", options, OPTIONS);
  const { positions, charges, order: fixed, ...shared } = options;
  const kernel = laplace3d();
  const count = countPoints("positions", positions, 3);
  checkLengths(kernel.inputs, ["charges"], { charges }, count, "positions");
  // The other options mean what they do for `evaluate`.
  const settings = readRequest({ ...shared, kernel, sources: [], charges: [] }, "given");
  const isLocal = !settings.cluster && !usesGpu(settings);
  expect(isLocal, "backend", shared.backend, "a move runs at once and on one thread, so leave it out", "UNSUPPORTED");
  if (fixed !== undefined) checkWhole("order", fixed, LOWEST_ORDER, HIGHEST_ORDER);
  const order = fixed ?? orderFor(settings.tolerance);

  function* setUp({ backend, note }: { backend: Backend; note?: string | undefined }): Work<ChargeSystem> {
    const [store, leafSize] = [new Store(backend, order), leafSizeFor(order)];
    let system: ChargeSystem | undefined;
    try {
      // This is the least that any tree needs, so a job beyond the limits ends before it starts.
      store.reserve(1 + Math.ceil(count / leafSize / 7), 1 + Math.ceil(count / BLOCK));
      const description = { backend: backend.name, ...(note && { backendNote: note }), order };
      const [tree, roster] = [new LiveTree(store, leafSize), new Roster()];
      const parts = { tree, roster, settings, description, isFixed: fixed !== undefined };
      yield* fill(parts, options, count);
      system = new System(parts, yield* within(TREE_SHARE, 1, energyOf(parts)));
      forgotten.register(system, store);
      return system;
    } finally {
      if (!system) store.dispose();
    }
  }
  return run(onBackend(settings, setUp), settings);
}
