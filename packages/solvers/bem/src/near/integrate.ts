// Adds the integrals of pairs of sites to the rows of a matrix.
import type { Work, Workspace } from "@farfield/core";
import type { Quadrature } from "../heuristics.js";
import { Integrator } from "../integrals/integrator.js";
import { momentOf } from "../integrals/jobs.js";
import { Bench } from "../integrals/queue.js";
import { curlsOf, RECORD } from "../sites.js";
import { type Layer, partsOf, type System } from "../system.js";
import { hasPair, isSwapped, passesOf, type Term, termsAt, termsOf, wishOf } from "./terms.js";

/** Which pairs are integrated. */
export interface Pairs {
  readonly count: number;
  trialsOf(test: number): Int32Array;
  /** Whether a sum over nodes has these pairs too, so that only what it lacks is wanted. */
  hasNodes(test: number): boolean;
}

/** Where the entries go: a real matrix, or the two parts of a complex one. */
export interface Rows {
  readonly values: readonly Float64Array[];
  /** The place of a column of the open row is the number that `open` returned, plus the column's entry here. */
  readonly places: Int32Array;
  open(row: number): number;
}

/** About so many pairs are integrated at a time, so that their moments stay in the cache. */
const CHUNK_PAIRS = 2 ** 14;

/** One row's share of one test site. */
interface Visit {
  readonly layer: Layer;
  readonly site: number;
  /** Which of the site's functions. */
  readonly corner: number;
  readonly trials: Int32Array;
  /** The number of its first pair in the chunk, and where its row starts. */
  readonly firstPair: number;
  readonly start: number;
}

/** Turns moments into entries. */
class Depositor {
  private readonly system: System;
  private readonly rows: Rows;
  private readonly curls: Float64Array;

  constructor(system: System, rows: Rows) {
    [this.system, this.rows, this.curls] = [system, rows, curlsOf(system.trials)];
  }

  add(visit: Visit, term: Term, integrator: Integrator): void {
    const { wavenumber: k } = this.system;
    for (let part = 0; part < partsOf(this.system); part++) {
      if (!term.isCurled) this.addMoments(visit, term, integrator, part, part, 1);
      else this.addCurls(visit, term, integrator, part);
      if (!term.isCurled || !k) continue;
      this.addMoments(visit, term, integrator, part, part, k.re ** 2 - k.im ** 2);
      if (k.im !== 0) this.addMoments(visit, term, integrator, 1 - part, part, (part ? 2 : -2) * k.re * k.im);
    }
  }

  private addMoments(
    { layer, site, corner, trials, firstPair, start }: Visit,
    term: Term,
    { moments, width }: Integrator,
    from: number,
    to: number,
    scale: number,
  ) {
    const { system, rows } = this;
    const { trial: own, isHalved, isCurled } = term;
    const { areas, records } = system.trials;
    const { places } = rows;
    const [values, parts] = [rows.values[to], partsOf(system)];
    const [testStep, trialStep] = isSwapped(system, term.pass) ? [parts, 3 * parts] : [3 * parts, parts];
    // The first corner's function is 1 less the other two.
    const isRest = layer.width === 3 && corner === 0;
    const first = parts * momentOf(term.kernel, 0, 0) + corner * testStep + from;
    const moment = (at: number) =>
      isRest ? moments[at] - moments[at + testStep] - moments[at + 2 * testStep] : moments[at];
    const testFactor = scale * layer.factors[site] * system.tests.areas[site];
    for (let k = 0; k < trials.length; k++) {
      const trial = trials[k];
      if (!hasPair(term, site, trial)) continue;
      let factor = testFactor * own.factors[trial] * areas[trial] * (isHalved && trial === site ? 0.5 : 1);
      if (isCurled) factor *= dotAt(records, RECORD * site + 9, RECORD * trial + 9);
      const at = (firstPair + k) * width + first;
      if (own.width === 1) {
        values[start + places[own.numbers[trial]]] += factor * moment(at);
        continue;
      }
      const second = moment(at + trialStep);
      const third = moment(at + 2 * trialStep);
      values[start + places[own.numbers[3 * trial]]] += factor * (moment(at) - second - third);
      values[start + places[own.numbers[3 * trial + 1]]] += factor * second;
      values[start + places[own.numbers[3 * trial + 2]]] += factor * third;
    }
  }

  private addCurls(
    { layer, site, corner, trials, firstPair, start }: Visit,
    term: Term,
    { moments, width }: Integrator,
    part: number,
  ) {
    const { curls } = this;
    const { trial: own, isHalved } = term;
    const { areas } = this.system.trials;
    const { places } = this.rows;
    const values = this.rows.values[part];
    const testFactor = -layer.factors[site] * areas[site];
    for (let k = 0; k < trials.length; k++) {
      const trial = trials[k];
      if (!hasPair(term, site, trial)) continue;
      const share = isHalved && trial === site ? 0.5 : 1;
      const single = share * testFactor * own.factors[trial] * areas[trial] * moments[(firstPair + k) * width + part];
      for (let g = 0; g < 3; g++)
        values[start + places[own.numbers[3 * trial + g]]] +=
          single * dotAt(curls, 9 * site + 3 * corner, 9 * trial + 3 * g);
    }
  }
}

const dotAt = (all: Float64Array, a: number, b: number) =>
  all[a] * all[b] + all[a + 1] * all[b + 1] + all[a + 2] * all[b + 2];

/** For a symmetric system, the rows get a matrix H of which the system is H + Hᵀ. */
export function* integratePairs(
  scratch: Workspace,
  system: System,
  quadrature: Quadrature,
  pairs: Pairs,
  rows: Rows,
): Work {
  const all = termsOf(system);
  const [bench, depositor] = [new Bench(scratch, system, quadrature), new Depositor(system, rows)];
  const passes = [0, 1].map((pass) => new Integrator(bench, system, quadrature, wishOf(system, all, pass)));
  const swaps = isSwapped(system, 1);

  function ask(site: number, trials: Int32Array, firstPair: number): void {
    const [terms, lessNodes] = [termsAt(all, site), pairs.hasNodes(site)];
    for (let k = 0; k < trials.length; k++) {
      const wanted = passesOf(terms, site, trials[k]);
      if (wanted & 1) passes[0].add(site, trials[k], firstPair + k, lessNodes);
      if (wanted & 2) passes[1].add(swaps ? trials[k] : site, swaps ? site : trials[k], firstPair + k, lessNodes);
    }
  }

  function deposit(site: number, trials: Int32Array, firstPair: number): void {
    for (const { test: layer, terms } of all) {
      for (let corner = 0; corner < layer.width && layer.factors[site] !== 0; corner++) {
        const visit = {
          layer,
          site,
          corner,
          trials,
          firstPair,
          start: rows.open(layer.numbers[layer.width * site + corner]),
        };
        for (const term of terms) depositor.add(visit, term, passes[term.pass]);
      }
    }
  }

  const used = passes.filter((_, pass) => all.some(({ terms }) => terms.some((term) => term.pass === pass)));
  for (let [site, done] = [0, 0]; site < system.tests.count; ) {
    yield { stage: "integrals", from: done / (pairs.count || 1), to: done / (pairs.count || 1) };
    const chunk: [site: number, trials: Int32Array, firstPair: number][] = [];
    let length = 0;
    for (; site < system.tests.count && length < CHUNK_PAIRS; site++) {
      chunk.push([site, pairs.trialsOf(site), length]);
      length += pairs.trialsOf(site).length;
    }
    for (const pass of used) pass.clear(length);
    for (const row of chunk) ask(...row);
    for (const pass of used) yield* pass.finish();
    for (const row of chunk) deposit(...row);
    done += length;
  }
}
