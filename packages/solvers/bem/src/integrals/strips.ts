// Adaptive quadrature on a thin test panel. Quarters would be as thin as the panel, and ever more of them would lie side by
// side at each place where the integrand is rough. So a strip is cut either along or across, as its two errors say.
import { copyReals, type Work } from "@farfield/core";
import { dot, minus, norm, type Point, times } from "@farfield/mesh/internal";
import { gaussLegendre } from "@farfield/numerics";
import { MOST_STRIP_CUTS, type Quadrature, STRIP_GRADING, STRIP_REACH } from "../heuristics.js";
import { cornersAt, type Sites } from "../sites.js";
import { stripRoutine } from "./analytic.js";
import { JOB, MOMENTS, PIECE } from "./jobs.js";
import { BATCH_JOBS, type Bench, type Method, RESULT_STRIDE } from "./queue.js";

/** A pair of panels. On the test panel, s runs from 0 to 1 along the longest side, and t from that side to the other two. */
interface Frame {
  readonly test: number;
  readonly trial: number;
  readonly pair: number;
  /** The corner at s = 0, and the s of the corner off the longest side. */
  readonly first: number;
  readonly apex: number;
  /** Its height over its length. */
  readonly width: number;
  /** The s of each corner of the trial panel, and its distance from the longest side's line, in the same unit. */
  readonly marks: readonly (readonly [s: number, distance: number])[];
}

/** It lies on one side of the apex. */
interface Strip {
  readonly frame: Frame;
  readonly from: number;
  readonly to: number;
  readonly low: number;
  readonly high: number;
  readonly cuts: number;
}

/** The second and the third barycentric coordinate of each corner, twice over. */
const [SECOND, THIRD] = [
  [0, 1, 0, 0, 1],
  [0, 0, 1, 0, 0],
];

/** Gauss's rule on [0, 1], and the weights of the highest divided difference on its nodes, scaled to be as large. */
function checkedRule(count: number) {
  const { nodes, weights } = gaussLegendre(count, 0, 1);
  const raw = Array.from(nodes, (x) => nodes.reduce((product, y) => (y === x ? product : product / (x - y)), 1));
  const size = raw.reduce((sum, weight) => sum + Math.abs(weight), 0);
  return raw.map((weight, k) => ({ node: nodes[k], weight: weights[k], check: weight / size }));
}

export class Strips {
  private readonly bench: Bench;
  private readonly tests: Sites;
  private readonly trials: Sites;
  private readonly method: Method;
  private readonly pieces: Float64Array;
  /** The error that a strip may have, or Infinity, for each layer. */
  private readonly allowances: readonly number[];
  private readonly pending: Strip[] = [];

  constructor(bench: Bench, tests: Sites, trials: Sites, quadrature: Quadrature, isChecked: readonly boolean[]) {
    const [along, across] = quadrature.stripNodes.map(checkedRule);
    const table = along.flatMap((a) =>
      across.flatMap((b) => [a.node, b.node, a.weight * b.check, 0, a.weight * b.weight, a.check * b.weight]),
    );
    [this.bench, this.tests, this.trials] = [bench, tests, trials];
    this.method = { routine: stripRoutine, rule: copyReals(bench.workspace, table), cost: 400 };
    this.pieces = bench.workspace.reals(2 * PIECE * BATCH_JOBS);
    this.allowances = isChecked.map((is) => (is ? quadrature.stripError / (4 * Math.PI) : Infinity));
  }

  add(test: number, trial: number, pair: number): void {
    const corners = cornersAt(this.tests, test);
    const lengths = corners.map((corner, k) => norm(minus(corners[(k + 1) % 3], corner)));
    const first = lengths.indexOf(Math.max(...lengths));
    const side = minus(corners[(first + 1) % 3], corners[first]);
    const markOf = (point: Point) => {
      const offset = minus(point, corners[first]);
      const s = dot(offset, side) / dot(side, side);
      return [s, norm(minus(offset, times(side, s))) / lengths[first]] as const;
    };
    const [foot, width] = markOf(corners[(first + 2) % 3]);
    const apex = Math.max(0, Math.min(1, foot));
    const frame = { test, trial, pair, first, apex, width, marks: cornersAt(this.trials, trial).map(markOf) };
    this.begin(frame, 0, apex);
    this.begin(frame, apex, 1);
  }

  /** Where a strip has to be cut at once, since its nodes might miss what a corner of the trial panel does. */
  private firstCut({ marks, width }: Frame, from: number, to: number): number | undefined {
    const length = to - from;
    for (const [s, distance] of marks)
      if (Math.min(s - from, to - s) > distance && STRIP_REACH * distance < length) return s;
    // A single layer falls off slowly enough to be noticed from afar, and a double layer does not.
    if (this.allowances[1] === Infinity) return undefined;
    for (const [s, distance] of marks) {
      const [before, after] = [from, to].map((end) => STRIP_REACH * (Math.abs(s - end) + distance + width));
      if (4 * Math.min(before, after) < length) return before < after ? from + before : to - after;
    }
    return undefined;
  }

  private begin(frame: Frame, from: number, to: number): void {
    const cut = this.firstCut(frame, from, to);
    if (cut !== undefined && cut > from && cut < to) {
      this.begin(frame, from, cut);
      this.begin(frame, cut, to);
    } else if (to > from) this.pending.push({ frame, from, to, low: 0, high: 1, cuts: 0 });
  }

  /** `keep` gets real results whose sum, for each pair, is its means. */
  *finish(keep: (results: Float64Array, job: number, pair: number) => void): Work {
    while (this.pending.length > 0) {
      const batch = this.pending.splice(-BATCH_JOBS);
      const write = (jobs: Int32Array) => {
        for (const [job, strip] of batch.entries()) this.write(jobs, job, strip);
      };
      const results = yield* this.bench.run(this.method, batch.length, write, this.pieces);
      for (const [job, strip] of batch.entries())
        if (!this.cut(results, job, strip)) keep(results, job, strip.frame.pair);
    }
  }

  private write(jobs: Int32Array, job: number, { frame, from, to, low, high }: Strip): void {
    const { first, apex } = frame;
    const { pieces } = this;
    const at = 2 * PIECE * job;
    // Heights, as shares of the apex's.
    const start = to <= apex ? from / apex : (1 - from) / (1 - apex);
    const rise = (to <= apex ? to / apex : (1 - to) / (1 - apex)) - start;
    // The scaled height is then the share of the panel's area that a unit of the square stands for.
    const stretch = 2 * (to - from);
    for (let k = 0; k < 2; k++) {
      const own = k ? THIRD : SECOND;
      const side = own[first + 1] - own[first];
      const up = own[first + 2] - own[first] - apex * side;
      pieces[at + k] = own[first] + from * side + low * start * up;
      pieces[at + 2 + k] = (to - from) * side + low * rise * up;
      pieces[at + 4 + k] = up / stretch;
    }
    pieces[at + PIECE] = stretch * (high - low) * start;
    pieces[at + PIECE + 1] = stretch * (high - low) * rise;
    jobs[JOB * job] = frame.test;
    jobs[JOB * job + 1] = frame.trial;
    jobs[JOB * job + 2] = 2 * job;
    jobs[JOB * job + 3] = 2 * job + 1;
  }

  /** Cuts a strip in two if its error is too large. Neighbours' means are about 1/(4πr) and 1/(4π·area). */
  private cut(results: Float64Array, job: number, { frame, from, to, low, high, cuts }: Strip): boolean {
    const { tests, trials, allowances, pending } = this;
    const single = Math.max(tests.radii[frame.test], trials.radii[frame.trial]) / allowances[0];
    const double = Math.max(tests.areas[frame.test], trials.areas[frame.trial]) / allowances[1];
    const at = MOMENTS * RESULT_STRIDE + job;
    const along = Math.max(single * results[at], double * results[at + RESULT_STRIDE]);
    const across = Math.max(single * results[at + 2 * RESULT_STRIDE], double * results[at + 3 * RESULT_STRIDE]);
    if (along + across <= 1 || cuts === MOST_STRIP_CUTS) return false;
    if (across > along) {
      const middle = (low + high) / 2;
      pending.push(
        { frame, from, to, low, high: middle, cuts: cuts + 1 },
        { frame, from, to, low: middle, high, cuts: cuts + 1 },
      );
      return true;
    }
    const isNear = (end: number) =>
      frame.marks.some(([s, distance]) => Math.abs(s - end) + distance < (STRIP_GRADING / 2) * (to - from));
    const middle = from + (to - from) * (0.5 + (0.5 - STRIP_GRADING) * (Number(isNear(to)) - Number(isNear(from))));
    pending.push(
      { frame, from, to: middle, low, high, cuts: cuts + 1 },
      { frame, from: middle, to, low, high, cuts: cuts + 1 },
    );
    return true;
  }
}
