import { MAX_LANES } from "@farfield/codegen";
import { type Batch, copyReals } from "@farfield/core";
import { type SeriesValues, seriesValues } from "@farfield/series";
import { harmonicRecurrences, harmonicSeries } from "@farfield/translation-harmonic";
import { depositRoutine } from "../routines/deposit-routine.js";
import { BLOCK, BLOCK_LENGTH, CHARGE, factorsOf, HALF, MOMENTS, momentCount, termsOf } from "../routines/layout.js";
import type { Point } from "./cells.js";
import type { Store } from "./store.js";

/** The series of each order that has been used. Writing its M2M takes far longer than running it. */
const seriesByOrder: SeriesValues[] = [];

/** The moments Σ q·Rₙᵐ of each box, about its centre and in units of half its side. */
export class Moments {
  private readonly store: Store;
  private readonly series: SeriesValues;
  /** For each moment in the sequence of `harmonicSeries`, its row and its degree. */
  private readonly terms: { row: number; degree: number }[] = [];
  private readonly queue: () => { items: Float64Array; places: Int32Array; batch: Batch };
  private waiting = 0;

  constructor(store: Store) {
    const { order } = store;
    this.store = store;
    this.series = seriesByOrder[order] ??= seriesValues(harmonicSeries(), order);
    for (const [term, [degree, m]] of termsOf(order).entries()) {
      for (const part of m ? [0, 1] : [0])
        this.terms[degree ** 2 + (m && 2 * m - 1 + part)] = { row: MOMENTS + 2 * term + part, degree };
    }
    this.queue = store.bound((workspace) => {
      const [items, places] = [workspace.reals(BLOCK_LENGTH), workspace.ints(BLOCK + 1)];
      const factors = copyReals(workspace, factorsOf(harmonicRecurrences.regular, order));
      const scratch = workspace.reals(MAX_LANES * momentCount(order));
      const values = { order, factors, items, places, scratch, families: store.families };
      return { items, places, batch: workspace.batch(depositRoutine, values, { tasks: 1, cost: 0 }) };
    });
  }

  /** P2M. It is done by the next `flush` at the latest, so that several fill a vector. */
  deposit(box: number, point: Point, charge: number): void {
    const { store, waiting } = this;
    const { families } = store;
    const { items, places } = this.queue();
    const half = families[store.at(box, HALF)];
    for (let axis = 0; axis < 3; axis++)
      items[axis * BLOCK + waiting] = half && (point[axis] - families[store.at(box, axis)] - half) / half;
    items[CHARGE * BLOCK + waiting] = charge;
    places[waiting] = store.at(box, MOMENTS);
    if (++this.waiting === BLOCK) this.flush();
  }

  flush(): void {
    if (this.waiting === 0) return;
    const { places, batch } = this.queue();
    places[BLOCK] = this.waiting;
    this.waiting = 0;
    batch.runSync();
  }

  clear(box: number): void {
    const { store } = this;
    this.flush();
    for (const { row } of this.terms) store.families[store.at(box, row)] = 0;
  }

  /** In the sequence of `harmonicSeries`. */
  of(box: number): number[] {
    const { store } = this;
    this.flush();
    return this.terms.map(({ row }) => store.families[store.at(box, row)]);
  }

  /** M2M, from a box at any depth within another. */
  addChild(box: number, child: number): void {
    const { store, terms } = this;
    const { families } = store;
    const [outer, inner] = [box, child].map((each) => families[store.at(each, HALF)]);
    const by = [0, 1, 2].map(
      (axis) => (families[store.at(child, axis)] - families[store.at(box, axis)] + inner) / outer - 1,
    );
    const scaled = this.of(child).map((moment, index) => moment * (inner / outer) ** terms[index].degree);
    for (const [index, moment] of this.series.shift(scaled, by).entries())
      families[store.at(box, terms[index].row)] += moment;
  }
}
