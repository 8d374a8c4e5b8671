import { constant, substitute, valueAt } from "@farfield/codegen";
import { type Batch, type BoxLists, copyInts, type Pass, type Setting, type Work } from "@farfield/core";
import { clear } from "@farfield/numerics";
import {
  type Coefficients,
  coefficientsFor,
  type LoadedLists,
  ONE,
  type PairFormula,
  type Schedule,
  type Series,
  SeriesField,
  type Slot,
} from "@farfield/series";
import { predictedErrors } from "./prediction.js";

/** How many derivatives of a field an output takes, and the size of their factors, at most. */
function sensitivityOf(
  { kernel, parameters, diameter }: Setting,
  output: string,
): { derivatives: number; size: number } {
  const terms = kernel.outputs[output].terms.flat();
  const sizes = terms.map(({ coefficient }) => {
    const farthest = substitute(coefficient, (part) => (part.kind === "position" ? constant(diameter) : undefined));
    return Math.abs(valueAt(farthest, [], parameters));
  });
  return { derivatives: Math.max(...terms.map(({ axes }) => axes.length)), size: Math.max(...sizes) };
}

/** How the errors of a series follow from its moments. */
export interface Predictor {
  /** Of 1/r in the kernel's basis. */
  readonly factor: number;
  /** See {@link predictedErrors}. */
  readonly lag: number;
  /** For each degree, the squared norm of the potential that would err as much. */
  squares(schedule: Schedule, moments: readonly Slot[], order: number): Slot[];
}

/** In every run, gives each M2L pair the lowest order whose predicted errors are within the sum's allowance. */
export class ControlledField extends SeriesField {
  private readonly predictor: Predictor;
  private readonly allowed: Float64Array;
  private readonly norms: Coefficients;

  constructor(
    setting: Setting,
    passes: readonly Pass[],
    series: Series,
    order: number,
    predictor: Predictor,
    allowed: Float64Array,
  ) {
    super(setting, passes, series, order);
    this.predictor = predictor;
    this.allowed = allowed;
    // With the layout of the moments, whose copies they are made from.
    this.norms = coefficientsFor(setting, passes[0], series.degrees(order).length, series.joint && 1);
  }

  override *m2l(level: number, lists: BoxLists): Work<Batch[]> {
    const loaded = this.loadOnce(lists);
    const sensitivities = this.setting.outputs.map((name) => sensitivityOf(this.setting, name));
    const [{ stride, copies }, { factor, lag }] = [this.norms, this.predictor];
    const formula: PairFormula = (schedule, load, pair, lookUp) => {
      const all = load(stride * copies);
      const squareOf = (k: number) =>
        schedule.sum(Array.from({ length: copies }, (_, copy) => [1, all[copy * stride + k]]));
      const errorsOf = predictedErrors(
        schedule,
        Array.from({ length: this.order - lag }, (_, k) => squareOf(k)),
        pair,
        lag,
      );
      const outputs = sensitivities.map(({ derivatives, size }, output) => ({
        errors: errorsOf(derivatives),
        weight: schedule.times(Math.abs(factor) * size, schedule.apply("inverse", lookUp(output))),
      }));
      const shareAt = (order: number) => schedule.sum(outputs.map(({ errors, weight }) => [1, errors[order], weight]));
      return Array.from({ length: this.order }, (_, order) => (order > lag ? shareAt(order) : ONE));
    };
    const job = {
      name: JSON.stringify(["predict", sensitivities, copies]),
      formula: () => formula,
      targets: this.targetsOf(level, lists),
      lists: { ...loaded, levels: [this.order] },
      from: this.norms,
      table: this.allowed,
    };
    const choose = loaded.orders ? this.runner.choose(job, loaded.orders, this.order) : [];
    return [...(level === 0 ? this.measure() : []), ...choose, ...(yield* super.m2l(level, lists))];
  }

  protected override load(lists: BoxLists): LoadedLists {
    const levels = Array.from({ length: this.order }, (_, index) => index + 1);
    return {
      ...super.load({ ...lists, orders: undefined }),
      orders: this.setting.workspace.ints(lists.boxes.length),
      levels,
    };
  }

  /** Takes the norms of all multipole expansions: each box is its own source. */
  private measure(): Batch[] {
    const { workspace, tree } = this.setting;
    const each = copyInts(workspace, [...Array(tree.boxCount + 1).keys()]);
    const formula: PairFormula = (schedule, load) =>
      this.predictor.squares(schedule, load(this.series.degrees(this.order).length), this.order);
    const targets = Int32Array.from(this.norms.pass.boxes.flatMap((boxes) => [...boxes]));
    const lists = { first: each, boxes: each, levels: [this.order] };
    const job = { name: "norms", formula: () => formula, targets, lists, from: this.multipoles };
    return [clear(workspace, this.norms.values), ...this.runner.translate(job, this.norms)];
  }
}
