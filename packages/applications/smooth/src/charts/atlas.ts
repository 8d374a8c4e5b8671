// The charts of a fixed surface, cut as finely as was asked for.
import { type Work, within } from "@farfield/core";
import { interpolatingRule } from "@farfield/numerics/internal";
import { MOST_ROUNDS, NEEDED, stagesFor } from "../heuristics.js";
import type { Settings } from "../settings.js";
import { splitTiles, type Tiles } from "../skeleton/tiles.js";
import { allOf, type Charts, chartsOf, type Projection, TABLES, type Tables, tablesFor } from "./charts.js";
import { chartErrorsOf } from "./polynomials.js";

/** The charts of all tiles. If some have failed, there are no errors. */
export interface Atlas extends Charts {
  readonly tiles: Tiles;
  readonly errors: Float64Array;
}

/** Takes the rows of the tiles that were `kept` from the old tables, and those of the others in turn from the new. */
function merged(kept: Int32Array, old: Tables, fresh: Tables, perChart: number): Tables {
  const tables = tablesFor(kept.length * perChart);
  for (const name of Object.keys(TABLES) as (keyof Tables)[]) {
    const length = TABLES[name] * perChart;
    let taken = 0;
    for (const [tile, before] of kept.entries()) {
      const [from, row] = before < 0 ? [fresh, taken++] : [old, before];
      tables[name].set(from[name].subarray(row * length, (row + 1) * length), tile * length);
    }
  }
  return tables;
}

/** Splits the charts that miss `chartTolerance`, as long as that leaves at most `most`. */
export function* atlasOf(projection: Projection, start: Tiles, settings: Settings, most: number): Work<Atlas> {
  const { order, tolerance, chartTolerance } = settings;
  const request = { rule: interpolatingRule(order), stages: stagesFor(tolerance), demands: NEEDED };
  let [tiles, done] = [start, chartTolerance < Infinity ? 0.4 : 1];
  let { tables, failed, iterations } = yield* within(0, done, chartsOf(projection, tiles, allOf(tiles), request));
  for (let round = 0; failed.length === 0; round++) {
    const errors = yield* chartErrorsOf(tables, order);
    const isRough = (tile: number) => errors[tile] > chartTolerance;
    const finer = round < MOST_ROUNDS && errors.some((_, tile) => isRough(tile)) && splitTiles(tiles, isRough);
    if (!finer || finer.count > most) return { tiles, tables, failed, iterations, errors };
    const [chosen, next] = [allOf(finer).filter((tile) => finer.kept[tile] < 0), done + 0.4 * (1 - done)];
    const fresh = yield* within(done, next, chartsOf(projection, finer, chosen, request));
    tables = merged(finer.kept, tables, fresh.tables, request.rule.nodes.length);
    [tiles, done, failed, iterations] = [finer, next, fresh.failed, Math.max(iterations, fresh.iterations)];
  }
  return { tiles, tables, failed, iterations, errors: new Float64Array(0) };
}
