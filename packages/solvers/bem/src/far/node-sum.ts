import type { Work } from "@farfield/core";
import { type Judged, planProbed, readRequest } from "@farfield/fmm/internal";
import type { Settings } from "../settings.js";
import { partsOf, type System } from "../system.js";
import { nodeKernel, type Presence } from "./kernel.js";
import { methodFor } from "./method.js";
import type { Nodes } from "./nodes.js";

/** One side of a field, with its nodes. */
export interface End {
  readonly layers: Presence;
  readonly nodes: Nodes;
}

/** A field summed from node to node, by the driver. The kernels are symmetric, so swapping the ends gives the transpose. */
export interface NodeSum {
  readonly judged: Judged;
  /** Adds the product to y. Both vectors are their real part, and any imaginary one. */
  multiply(x: readonly Float64Array[], y: readonly Float64Array[]): Work;
}

const areEqual = (a: Float64Array, b: Float64Array) => a.length === b.length && a.every((x, at) => x === b[at]);

export function* planNodeSum(system: System, settings: Settings, from: End, to: End): Work<NodeSum> {
  const { wavenumber, tests } = system;
  const isCurled = Boolean(tests.corners && from.layers.slope && to.layers.slope);
  const { kernel, inputs, outputs } = nodeKernel(to.layers, from.layers, wavenumber, isCurled);
  const isSeparate = !areEqual(from.nodes.positions, to.nodes.positions);
  const { options, elementPlugs } = methodFor(
    settings,
    Boolean(wavenumber),
    from.nodes,
    isSeparate ? to.nodes : from.nodes,
  );
  const problem = {
    ...{
      kernel,
      inputs: Object.keys(inputs),
      outputs: Object.keys(outputs),
      backend: settings.backend,
      threads: settings.threads,
    },
    ...{ sources: from.nodes.positions, targets: isSeparate ? to.nodes.positions : undefined },
  };
  const judged = yield* planProbed({ ...readRequest({ ...problem, ...options }, "named"), elementPlugs });
  const [{ sum }, parts] = [judged.job, partsOf(system)];
  const strengths = Object.fromEntries(
    Object.entries(inputs).map(([name, carried]) => [name, new Float64Array(from.nodes.lengthOf(carried, parts))]),
  );
  return {
    judged,
    *multiply(x, y) {
      for (const [name, carried] of Object.entries(inputs)) {
        strengths[name].fill(0);
        for (const [part, vector] of x.entries())
          from.nodes.couple(carried, vector, strengths[name], part, parts, false);
        yield;
      }
      yield* sum.compute(strengths);
      const results = yield* sum.results();
      for (const [name, carried] of Object.entries(outputs))
        for (const [part, vector] of y.entries()) to.nodes.couple(carried, vector, results[name], part, parts, true);
    },
  };
}
