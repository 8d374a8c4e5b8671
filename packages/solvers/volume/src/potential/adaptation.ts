// Refines until three errors are within the tolerance: that of the potential's own series, which its tails show; that of
// sampling the source; and that of the far field. The last two are measured against a finer run, whose result is kept.
import { type Work, within } from "@farfield/core";
import type { Octree } from "../field/octree.js";
import { depthWarning, Refiner, resolve, tailsOf, worstOf } from "../field/refinement.js";
import { type Sampler, type Samples, sampleCells } from "../field/sampling.js";
import { largestOf, normOf, normsOf, type Series, sumOf } from "../field/series.js";
import { cutoffAt, HIGHEST_ORDER, orderFor } from "../heuristics.js";
import type { Place, Resolution } from "../request.js";
import { checkScreening, checkWaves, type OpenSum, openSum } from "../sum/open.js";
import { type Form, outputOf, powerOf } from "../tables/operator.js";
import { aliasingOf, harmOf, roughIn, survivingShare } from "./judgement.js";
import { meanWarnings } from "./warnings.js";

export interface Job extends Resolution {
  readonly form: Form;
  readonly sampler: Sampler;
  readonly place: Place;
}

/** The check samples at this many more nodes, and uses surfaces of this many more points, which leave a tenth of the error or less. */
const [MORE_NODES, MORE_ORDER, LEFT_OVER] = [3, 2, 0.1];

/** The share of the tolerance that each of the three errors may take. */
const SHARE = 0.5;

/**
 * Orders allow for a potential that cancels down to the first of these shares. Below the second it counts as zero, as
 * the flow of a pure pressure gradient does: refining for a relative error would only chase noise.
 */
const [USUAL_SHARE, CANCELLED] = [0.02, 1e-5];

/** The finer samples and their potential, the relative error of the coarser ones, and each cell's part in that. */
interface Checked {
  readonly source: Samples;
  readonly potential: Series;
  readonly error: number;
  readonly blame: Float64Array;
}

const distance = (a: Series, b: Series) => normOf(sumOf(a, b, -1)) / (normOf(a) || 1);

export class Adaptation {
  private readonly job: Job;
  private readonly refiner: Refiner;
  private readonly target: number;
  private cells: Octree;
  private order: number;
  /** The most harm that the source's tail may do in a cell. It falls if that was not enough. */
  private allowed: number;
  private source: Samples | undefined;
  private isZero = false;

  constructor(job: Job) {
    const { form, sampler, frame, basis, tolerance } = job;
    [this.job, this.target, this.allowed] = [job, SHARE * tolerance, SHARE * tolerance];
    this.order = orderFor(tolerance / LEFT_OVER, frame.aspects);
    checkWaves(form, frame, this.order + MORE_ORDER);
    checkScreening(form, frame);
    this.refiner = new Refiner(job, Math.max(sampler.width, outputOf(form).components.length) * basis.size);
    this.cells = this.refiner.start(frame, [sampler]);
  }

  *run() {
    for (let left = 1; ; left /= 2) {
      // No one knows how many rounds there will be, so each takes half of the progress that is left.
      const checked = yield* within(1 - left, 1 - left / 2, this.round());
      if (checked && !this.refineFor(checked)) return yield* within(1 - left / 2, 1, this.finish(checked), "check");
    }
  }

  private *withSum<Result>(use: (opened: OpenSum) => Work<Result>): Work<Result> {
    const [{ place, form, basis }, { cells, order }] = [this.job, this];
    const opened = yield* within(0, 0.5, openSum(place, { form, cells, basis, order }));
    try {
      return yield* within(0.5, 1, use(opened));
    } finally {
      opened.workspace.dispose();
    }
  }

  /** Resolves the source, and then either splits cells for the potential, or checks it. */
  private *round(): Work<Checked | undefined> {
    const [{ sampler, basis, place, form }, { refiner }] = [this.job, this];
    const judge = (samples: Samples) => {
      const harm = harmOf(samples, form);
      return (cell: number) => harm[cell] > this.allowed;
    };
    const start = { cells: this.cells, basis, earlier: this.source };
    const source = yield* within(0, 0.25, resolve(sampler, start, { refiner, cluster: place.cluster }, judge));
    [this.source, this.cells] = [source, source.cells];
    return yield* within(
      0.25,
      1,
      this.withSum((opened) => this.judge(opened, source)),
    );
  }

  private *judge({ sum, strength }: OpenSum, coarse: Samples): Work<Checked | undefined> {
    const [{ sampler, basis, place, form }, { cells }] = [this.job, coarse];
    const first = yield* within(0, 0.3, sum(coarse.coefficients));
    const share = survivingShare(first, coarse, form, strength);
    this.isZero = !(share > CANCELLED);
    const needed = orderFor((this.job.tolerance / LEFT_OVER) * (share / USUAL_SHARE), cells.frame.aspects);
    if (!this.isZero && needed > this.order) {
      this.order = needed;
      return undefined;
    }
    if (!this.isZero)
      this.cells = this.refiner.split(cells, roughIn(first, this.target, powerOf(form), cutoffAt(this.order)));
    if (this.cells !== cells) return undefined;

    const nodeCount = basis.degree + 1 + MORE_NODES;
    const source = yield* within(
      0.3,
      0.6,
      sampleCells(sampler, cells, basis, { nodeCount, cluster: place.cluster }),
      "check",
    );
    const [potential, aliasing] = [
      yield* within(0.6, 0.8, sum(source.coefficients), "check"),
      aliasingOf(source, nodeCount),
    ];
    const bias = aliasing
      ? normOf(yield* within(0.8, 1, sum(aliasing.coefficients), "check")) / (normOf(potential) || 1)
      : 0;
    const aliased = aliasing && normsOf(aliasing, "all");
    const blame = normsOf(sumOf(source, coarse, -1), "all").map(
      (change, cell) => (change + (aliased?.[cell] ?? 0)) * cells.halfWidth(cell) ** powerOf(form),
    );
    this.isZero &&= !(survivingShare(potential, source, form, strength) > CANCELLED);
    return { source, potential, blame, error: distance(potential, first) + bias };
  }

  /** Splits the cells that are to blame for too large a sampling error. Returns whether any could be. */
  private refineFor({ source, error, blame }: Checked): boolean {
    if (error <= this.target || this.isZero) return false;
    const [harm, worst, share] = [harmOf(source, this.job.form), largestOf(blame), Math.min(0.25, this.target / error)];
    this.allowed = Math.min(this.allowed, share * largestOf(harm)) || this.allowed;
    this.cells = this.refiner.split(source.cells, (cell) => blame[cell] > share * worst || harm[cell] > this.allowed);
    return this.cells !== source.cells;
  }

  /** Raises the order until the far field is no longer the largest error. */
  private *finish(checked: Checked) {
    const [{ form }, { source }] = [this.job, checked];
    for (let before = checked.potential; ; ) {
      this.order += MORE_ORDER;
      const { potential, strength, description } = yield* this.withSum(function* (opened) {
        return { ...opened, potential: yield* opened.sum(source.coefficients) };
      });
      const errors = { far: LEFT_OVER * distance(potential, before), tails: tailsOf(potential).error };
      [before, this.isZero] = [potential, !(survivingShare(potential, source, form, strength) > CANCELLED)];
      const isLargest = errors.far > Math.max(this.target, checked.error, errors.tails);
      if (isLargest && !this.isZero && this.order + MORE_ORDER <= HIGHEST_ORDER) continue;
      const estimatedError = Math.hypot(errors.far, errors.tails, checked.error);
      const warnings = this.warningsOf(checked, potential, estimatedError, this.isZero || isLargest);
      return { potential, known: { ...description, estimatedError, warnings } };
    }
  }

  private warningsOf(
    { source, error, blame }: Checked,
    potential: Series,
    total: number,
    hasCancelled: boolean,
  ): string[] {
    const { form, tolerance } = this.job;
    if (largestOf(source.largest) === 0)
      return ["source is zero at every sample; if it is very narrow, raise minDepth."];
    const warnings = meanWarnings(form, source, Math.max(tolerance, Math.min(error, 1e-3)));
    if (total <= tolerance) return warnings;
    if (hasCancelled) {
      const effect = `its error is small only beside the source, and about ${total.toExponential(1)} of itself`;
      return [...warnings, `The ${form.output} all but cancels, so ${effect}.`];
    }
    const isSource = error > tailsOf(potential).error;
    const worst = worstOf(isSource ? blame : normsOf(potential, "tail"));
    return [
      ...warnings,
      depthWarning(isSource ? "source" : `The ${form.output}`, source.cells, worst, total, tolerance),
    ];
  }
}
