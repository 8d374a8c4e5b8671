import {
  type Batch,
  type BoxLists,
  cached,
  copyReals,
  GridOffsets,
  isCubeTree,
  type Pass,
  type Setting,
  type Work,
} from "@farfield/core";
import { Monomials, type PairFormula, SeriesField } from "@farfield/series";
import { CanonicalTensors } from "./canonical.js";
import type { TaylorSeries } from "./series.js";

/** The farthest offset of a V list with a separation of 1, in boxes. */
const REACH = 3;

/** On a level whose pairs all lie on the grid of a V list, M2L looks its tensors up. They serve every level. */
export class TaylorField extends SeriesField {
  private readonly taylor: TaylorSeries;
  private tables: { table: Float64Array; tableRows: Int32Array } | undefined;

  constructor(setting: Setting, passes: readonly Pass[], series: TaylorSeries, order: number) {
    super(setting, passes, series, order);
    this.taylor = series;
  }

  override *m2l(level: number, lists: BoxLists): Work<Batch[]> {
    const { tree, workspace } = this.setting;
    const targets = this.targetsOf(level, lists);
    if (!isCubeTree(tree) || targets.length === 0) return yield* super.m2l(level, lists);
    const grid = new GridOffsets(tree, REACH);
    const [first, end] = [lists.first[targets[0]], lists.first[targets[targets.length - 1] + 1]];
    const { length } = new Monomials(tree.dimension, this.order).indices;
    const rows = new Int32Array(end - first);
    for (const target of targets) {
      for (let entry = lists.first[target]; entry < lists.first[target + 1]; entry++) {
        rows[entry - first] = length * grid.between(level, target, lists.boxes[entry]);
        if (rows[entry - first] < 0) return yield* super.m2l(level, lists);
      }
    }
    this.tables ??= {
      table: copyReals(workspace, this.tensorsOn(grid)),
      tableRows: workspace.ints(lists.boxes.length),
    };
    this.tables.tableRows.set(rows, first);
    const formula = (order: number): PairFormula => {
      return (schedule, load, pair, lookUp) =>
        this.taylor.contract(
          schedule,
          load(this.series.degrees(order).length),
          pair,
          order,
          Array.from({ length }, (_, place) => lookUp(place)),
        );
    };
    return this.translate(level, lists, "contract", formula, this.tables);
  }

  /** Two radii are √dimension sides of a box. */
  private tensorsOn({ offsets }: GridOffsets): Float64Array {
    const { dimension } = this.setting.tree;
    return cached(["tensors", this.series.key, dimension, this.order], () => {
      const tensors = new CanonicalTensors(this.taylor, dimension, this.order);
      const rows = offsets.map((offset) => tensors.at(offset.map((boxes) => boxes / Math.sqrt(dimension))));
      return Float64Array.from(rows.flat());
    });
  }
}
