// A sum with its memory. Many ranks each take a slab of the bodies and all stations, and add up what they find.
import { type Backend, type Cluster, reduced, type Sum, type Work, type Workspace, within } from "@farfield/core";
import { checkCapacity } from "@farfield/fmm/internal";
import { type Layout, planBodySum } from "./body-sum.js";
import type { Settings } from "./heuristics.js";
import type { Fields } from "./outputs.js";

/** Where the sums of a job run. */
export interface Place {
  /** Of this rank alone. */
  readonly backend: Backend;
  readonly threads: number;
  readonly cluster: Cluster | undefined;
}

/** Refuses a job before it allocates. The bytes are for a body and for a station, beside the expansions. */
export function checkRoom(
  { backend }: Place,
  cells: number,
  stations: number,
  outputs: number,
  { far }: Pick<Settings, "far"> = {},
): void {
  const expansions = far ? (32 * far.order ** 2) / far.leaves.leafSize : 0;
  const bytes = cells * (150 + expansions) + stations * (80 + 24 * outputs + expansions);
  checkCapacity(backend, `${cells} cells and ${stations} stations`, bytes, "use fewer, or a larger tolerance");
}

/** The linear map from the bodies' masses to the outputs at the stations. Dispose of it. */
export class Operator {
  readonly settings: Settings;
  private readonly cluster: Cluster | undefined;
  private readonly workspace: Workspace;
  private readonly layout: Layout;
  /** This rank's bodies, among those of all. */
  private readonly range: { readonly first: number; readonly end: number; readonly count: number };
  private readonly sums: { forward?: Sum; adjoint?: Sum } = {};

  constructor(place: Place, layout: Layout, settings: Settings) {
    const { rank = 0, size = 1 } = place.cluster ?? {};
    const { centres, halfWidths } = layout.bodies;
    const count = centres.length / 3;
    const [first, end] = [rank, rank + 1].map((own) => Math.floor((own * count) / size));
    checkRoom(place, Math.ceil(count / size), layout.stations.length / 3, layout.outputs.length, settings);
    // A sum whose stations are the very array of its bodies sorts them once.
    const slab = (array: Float64Array) => (size > 1 ? array.subarray(3 * first, 3 * end) : array);
    const bodies = {
      ...layout.bodies,
      centres: slab(centres),
      halfWidths: halfWidths.length === 3 ? halfWidths : slab(halfWidths),
    };
    [this.settings, this.cluster, this.layout, this.range] = [
      settings,
      place.cluster,
      { ...layout, bodies },
      { first, end, count },
    ];
    this.workspace = place.backend.open(place.threads);
  }

  *apply(masses: Float64Array): Work<Fields> {
    const fields = yield* this.run("forward", { masses: masses.subarray(this.range.first, this.range.end) });
    if (this.cluster)
      for (const name of this.layout.outputs) fields[name] = yield* this.cluster.reduce(fields[name], "sum");
    return fields;
  }

  /** After an apply: far more accurate values at the layout's sample. */
  *recheck(sample: readonly number[]): Work<Fields> {
    const sum = this.sums.forward as Sum;
    yield* within(0, 0.9, sum.recompute());
    const fields = yield* within(0.9, 1, sum.results());
    for (const name of this.layout.outputs)
      fields[name] = yield* reduced(
        this.cluster,
        sample.map((station) => fields[name][station]),
        "sum",
      );
    return fields;
  }

  *applyAdjoint(fields: Fields): Work<Float64Array> {
    const { masses } = yield* this.run("adjoint", fields);
    if (!this.cluster) return masses;
    const all = new Float64Array(this.range.count);
    all.set(masses, this.range.first);
    return yield* reduced(this.cluster, all, "sum");
  }

  dispose(): void {
    this.workspace.dispose();
  }

  private *run(way: "forward" | "adjoint", strengths: Fields): Work<Fields> {
    const planning = this.sums[way] ? 0 : this.settings.far ? 0.2 : 0.01;
    this.sums[way] ??= yield* within(
      0,
      planning,
      planBodySum(this.workspace, this.layout, this.settings, way === "adjoint"),
    );
    yield* within(planning, 0.99, this.sums[way].compute(strengths));
    return yield* within(0.99, 1, this.sums[way].results());
  }
}
