import { Entries, type Sparse } from "./algebra/sparse.js";
import type { Layer } from "./system.js";

/** The integrals of each test function times each trial function, on sites of these areas. */
export function massOf(test: Layer, trial: Layer, areas: ArrayLike<number>, rows: number): Sparse {
  const entries = new Entries();
  const functions = test.width * trial.width;
  for (let site = 0; site < areas.length; site++) {
    const whole = areas[site] * test.factors[site] * trial.factors[site];
    for (let f = 0; f < test.width && whole !== 0; f++) {
      for (let g = 0; g < trial.width; g++) {
        const share = functions === 9 ? (f === g ? 1 / 6 : 1 / 12) : 1 / functions;
        entries.add(test.numbers[test.width * site + f], trial.numbers[trial.width * site + g], share * whole);
      }
    }
  }
  return entries.finish(rows);
}
