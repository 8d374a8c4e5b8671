// Picks a way to integrate each pair of sites, and tries a better one where its error is too large.
import { copyReals, type Work } from "@farfield/core";
import { triangleRule } from "@farfield/numerics";
import { isSliver, type Quadrature } from "../heuristics.js";
import type { Sites } from "../sites.js";
import { partsOf, type System } from "../system.js";
import { analyticRoutine, waveRoutine } from "./analytic.js";
import { MOMENTS, type Variant } from "./jobs.js";
import { quadratureRoutine } from "./quadrature.js";
import { type Bench, ENTRY, Queue, RESULT_STRIDE } from "./queue.js";
import { firstQuarter, POINT_RULE, productRule, ROOT_PIECE, sauterSchwabRule, tableOf, turnedPiece } from "./rules.js";
import { Strips } from "./strips.js";

/** What is wanted of the pairs. */
export interface Wish {
  readonly isSlope: boolean;
  /** By the numbers of `momentOf`, in rising order. */
  readonly moments: readonly number[];
}

/** How many levels of quarters lie above a piece. */
const depthOf = (piece: number) => (31 - Math.clz32(3 * (piece - ROOT_PIECE) + 1)) >> 1;

export class Integrator {
  /** For each pair, `width` numbers: the wanted moments, and zeros for the others. */
  moments = new Float64Array(0);
  readonly width: number;
  private readonly tests: Sites;
  private readonly trials: Sites;
  private readonly bench: Bench;
  private readonly quadrature: Quadrature;
  private readonly variant: Variant;
  private readonly wanted: Int32Array;
  /** Whether the error of each layer matters. */
  private readonly isChecked: readonly boolean[];
  /** By their keys: product rules, and Sauter-Schwab rules in the order in which they are tried. */
  private readonly products: Queue[] = [];
  private readonly singular: Queue[] = [];
  private readonly analytic: Queue;
  private readonly wave: Queue | undefined;
  private strips: Strips | undefined;
  /** Of the system's numbers, and of those from `analytic`. */
  private readonly parts: number;
  private readonly analyticParts: number;

  constructor(bench: Bench, system: System, quadrature: Quadrature, { isSlope, moments }: Wish) {
    const parts = partsOf(system);
    [this.tests, this.trials, this.bench, this.quadrature] = [system.tests, system.trials, bench, quadrature];
    [this.width, this.variant] = [MOMENTS * parts, { isSlope, isWave: parts > 1 }];
    this.wanted = Int32Array.from(moments.flatMap((moment) => [parts * moment, parts * moment + 1].slice(0, parts)));
    this.isChecked = [moments[0] < MOMENTS / 2, moments[moments.length - 1] >= MOMENTS / 2];
    const [fine, rough] = quadrature.outerDegrees.map((degree) => productRule(this.testRule(degree), POINT_RULE));
    const table = this.tests.corners ? tableOf([fine, 1, 1], [rough, 0, -1]) : tableOf([fine, 1, 0]);
    [this.parts, this.analyticParts] = [parts, this.tests.corners ? 1 : parts];
    const [rule, isWave] = [copyReals(bench.workspace, table), this.analyticParts > 1];
    this.analytic = new Queue(analyticRoutine({ isSlope, isWave }), rule, isWave ? 6000 : 400);
    this.wave = parts > this.analyticParts ? new Queue(waveRoutine, rule, 6000) : undefined;
  }

  /** Starts again, with room for so many pairs. */
  clear(pairs: number): void {
    if (this.moments.length < pairs * this.width) this.moments = new Float64Array(2 * pairs * this.width);
    else this.moments.fill(0, 0, pairs * this.width);
  }

  /** Asks for the integrals of a pair, or with `lessNodes` for what the sum over their nodes lacks of those. */
  add(test: number, trial: number, pair: number, lessNodes: boolean): void {
    const { tests, trials, quadrature } = this;
    const dx = tests.centres[3 * test] - trials.centres[3 * trial];
    const dy = tests.centres[3 * test + 1] - trials.centres[3 * trial + 1];
    const dz = tests.centres[3 * test + 2] - trials.centres[3 * trial + 2];
    const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
    const own = tests.radii[test];
    const other = trials.radii[trial];
    const testRank = quadrature.rankFor(own, other, distance);
    const trialRank = quadrature.rankFor(other, own, distance);
    if (testRank >= 0 && trialRank >= 0) {
      this.product(testRank, trialRank, lessNodes ? "less" : "plain").add(test, trial, 0, 0, pair);
      return;
    }
    const isSelf = tests === trials && test === trial;
    if (lessNodes) this.product(0, Number(isSelf), "nodes").add(test, trial, 0, 0, pair);
    if (!this.addSingular(test, trial, pair, 0)) this.addClosed(test, trial, pair);
  }

  /** Fills `moments` for the pairs that were added. */
  *finish(): Work {
    const { bench } = this;
    for (const queue of Object.values(this.products)) {
      yield* bench.drain(queue, (entries, results) => {
        for (let job = 0; ENTRY * job < entries.length; job++) this.keep(results, job, entries[ENTRY * job + 4], 1);
      });
    }
    for (let key = 0; key < this.singular.length; key++) {
      if (!this.singular[key]) continue;
      yield* bench.drain(this.singular[key], (entries, results) => {
        for (let job = 0, at = 0; at < entries.length; job++, at += ENTRY) {
          const [test, trial, pair] = [entries[at], entries[at + 1], entries[at + 4]];
          if (this.isAccurate(results, job, test, trial, 1)) this.keep(results, job, pair, 1);
          else if (!this.addSingular(test, trial, pair, Math.floor(key / 3) + 1)) this.addClosed(test, trial, pair);
        }
      });
    }
    yield* this.quarter(this.analytic, this.analyticParts);
    if (this.wave) yield* this.quarter(this.wave, this.parts);
    if (this.strips) yield* this.strips.finish((results, job, pair) => this.keep(results, job, pair, 1, 1));
  }

  /** The closed form on the trial panel. Between panels, what a wave adds is integrated apart from Laplace's part. */
  private addClosed(test: number, trial: number, pair: number): void {
    this.wave?.add(test, trial, ROOT_PIECE, 0, pair);
    if (this.tests.corners && isSliver(this.tests, test)) {
      this.strips ??= new Strips(this.bench, this.tests, this.trials, this.quadrature, this.isChecked);
      this.strips.add(test, trial, pair);
    } else this.analytic.add(test, trial, ROOT_PIECE, 0, pair);
  }

  /** Empties a queue whose results have so many parts, and quarters the test panels where their error is too large. */
  private quarter(queue: Queue, parts: number): Work {
    return this.bench.drain(queue, (entries, results) => {
      for (let job = 0, at = 0; at < entries.length; job++, at += ENTRY) {
        const depth = depthOf(entries[at + 2]);
        // The pieces that need splitting lie along lines, so about 2^depth of them share the error.
        if (
          depth >= this.quadrature.depth ||
          this.isAccurate(results, job, entries[at], entries[at + 1], 1 << depth, parts)
        ) {
          this.keep(results, job, entries[at + 4], 1 / (1 << (2 * depth)), parts);
          continue;
        }
        for (let quarter = 0; quarter < 4; quarter++)
          queue.add(entries[at], entries[at + 1], firstQuarter(entries[at + 2]) + quarter, 0, entries[at + 4]);
      }
    });
  }

  private keep(results: Float64Array, job: number, pair: number, share: number, parts = this.parts): void {
    const { moments, wanted } = this;
    const start = pair * this.width;
    // Real results of a complex system are every other wanted number.
    const shift = this.parts - parts;
    for (let k = 0; k < wanted.length; k += 1 + shift)
      moments[start + wanted[k]] += share * results[(wanted[k] >> shift) * RESULT_STRIDE + job];
  }

  /** Neighbours' means are about 1/(4πr) for a single layer, and 1/(4πr²) for a double one, or more if they are thin. */
  private isAccurate(
    results: Float64Array,
    job: number,
    test: number,
    trial: number,
    slack: number,
    parts = this.parts,
  ): boolean {
    const { tests, trials, isChecked } = this;
    const width = MOMENTS * parts;
    const size = Math.max(tests.radii[test], trials.radii[trial]);
    const allowed = (slack * this.quadrature.pairError) / (4 * Math.PI * size);
    if (isChecked[0] && !(Math.abs(results[width * RESULT_STRIDE + job]) <= allowed)) return false;
    return (
      !isChecked[1] || Math.abs(results[(width + 1) * RESULT_STRIDE + job]) <= allowed / Math.sqrt(trials.areas[trial])
    );
  }

  private testRule(degree: number) {
    return this.tests.corners ? triangleRule(degree) : POINT_RULE;
  }

  private queueOf(table: readonly number[]): Queue {
    return new Queue(
      quadratureRoutine(this.variant),
      copyReals(this.bench.workspace, table),
      this.variant.isWave ? 200 : 70,
    );
  }

  /** A product of the rules of two ranks, or that less the nodes. For minus the nodes alone, the second rank says if the panels are one. */
  private product(testRank: number, trialRank: number, kind: "plain" | "less" | "nodes"): Queue {
    const key = 3 * (8 * testRank + trialRank) + (kind === "plain" ? 0 : kind === "less" ? 1 : 2);
    if (this.products[key]) return this.products[key];
    const { degrees } = this.quadrature;
    const ruleOf = (test: number, trial: number, isSelf = false) =>
      productRule(this.testRule(degrees[test]), triangleRule(degrees[trial]), isSelf);
    const own = kind === "nodes" ? [] : ruleOf(testRank, trialRank);
    const nodes = kind === "plain" ? [] : ruleOf(0, 0, kind === "nodes" && trialRank > 0);
    this.products[key] = this.queueOf(tableOf([own, 1, 0], [nodes, -1, 0]));
    return this.products[key];
  }

  /** Returns false unless the panels touch, and there is such a rule for them. */
  private addSingular(test: number, trial: number, pair: number, attempt: number): boolean {
    const { tests, quadrature } = this;
    const { corners } = tests;
    const angular = quadrature.angularNodes[attempt];
    if (!corners || !angular || isSliver(tests, test) || isSliver(tests, trial)) return false;
    const [own, other]: number[][] = [[], []];
    for (let match = 0; match < 9; match++) {
      if (corners[3 * test + (match % 3)] !== corners[3 * trial + Math.floor(match / 3)]) continue;
      own.push(match % 3);
      other.push(Math.floor(match / 3));
    }
    if (own.length === 0) return false;
    const key = 3 * attempt + own.length - 1;
    const ruleOf = (count: number) => sauterSchwabRule(own.length, quadrature.radialNodes, count);
    this.singular[key] ??= this.queueOf(tableOf([ruleOf(angular), 1, 1], [ruleOf(angular - 1), 0, -1]));
    const [testPiece, trialPiece] = [own, other].map(([first, second = (first + 1) % 3]) => turnedPiece(first, second));
    this.singular[key].add(test, trial, testPiece, trialPiece, pair);
    return true;
  }
}
