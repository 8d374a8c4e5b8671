import { IntList, type Work, type Workspace, within } from "@farfield/core";
import { bucketsOf } from "@farfield/mesh/internal";
import type { Sparse } from "../algebra/sparse.js";
import type { Quadrature } from "../heuristics.js";
import { partsOf, type System } from "../system.js";
import { integratePairs, type Pairs } from "./integrate.js";
import { hasPair, type Term, termsOf } from "./terms.js";

/** Which columns each row gets from some pairs. */
function* patternOf(system: System, pairs: Pairs): Work<Pick<Sparse, "first" | "columns">> {
  const all = termsOf(system).map(({ test: { numbers, factors, width }, terms }) => {
    const rows = numbers.map((row, at) => (factors[Math.floor(at / width)] === 0 ? -1 : row));
    return { terms, width, ...bucketsOf(rows, system.rows) };
  });
  const [first, columns, lastRow] = [
    new Int32Array(system.rows + 1),
    new IntList(),
    new Int32Array(system.columns).fill(-1),
  ];
  function mark(row: number, term: Term, site: number, trials: Int32Array): void {
    const { numbers, width } = term.trial;
    for (let k = 0; k < trials.length; k++) {
      if (!hasPair(term, site, trials[k])) continue;
      for (let at = width * trials[k]; at < width * (trials[k] + 1); at++) {
        if (lastRow[numbers[at]] !== row) columns.push(numbers[at]);
        lastRow[numbers[at]] = row;
      }
    }
  }
  for (let row = 0; row < system.rows; row++) {
    for (const own of all) {
      for (let at = own.first[row]; at < own.first[row + 1]; at++) {
        const site = Math.floor(own.items[at] / own.width);
        for (const term of own.terms) mark(row, term, site, pairs.trialsOf(site));
      }
    }
    first[row + 1] = columns.length;
    if (row % 256 === 0) yield;
  }
  return { first, columns: columns.view() };
}

/** The sparse matrix of some pairs, as its real part and any imaginary one. Of a symmetric system it is the H in H + Hᵀ. */
export function* nearMatrix(scratch: Workspace, system: System, quadrature: Quadrature, pairs: Pairs): Work<Sparse[]> {
  const { first, columns } = yield* patternOf(system, pairs);
  const values = Array.from({ length: partsOf(system) }, () => new Float64Array(columns.length));
  const places = new Int32Array(system.columns);
  function open(row: number): number {
    for (let at = first[row]; at < first[row + 1]; at++) places[columns[at]] = at;
    return 0;
  }
  yield* within(0.1, 1, integratePairs(scratch, system, quadrature, pairs, { values, places, open }));
  return values.map((part) => ({ first, columns, values: part }));
}
