import { type Batch, type BoxLists, copyInts, type FarField, type Pass, type Setting, type Work } from "@farfield/core";
import { clear, copyToImages } from "@farfield/numerics";
import { evaluation, linking, type PairFormula, spreading } from "./operators.js";
import { type Coefficients, coefficientsFor, type PointLink, Runner } from "./runner.js";
import type { Series, Shape } from "./series.js";

/** Lists in the workspace, with the orders that their pairs may have. */
export interface LoadedLists extends BoxLists {
  /** If there is more than one, `orders` has each pair's. */
  readonly levels: readonly number[];
}

const counting = (length: number) => new Int32Array(length).map((_, index) => index);

/**
 * The far field of any {@link Series}, on any tree. A scheme with a quicker M2L for some pairs overrides `m2l`, and one
 * that chooses orders itself overrides `load`.
 */
export class SeriesField implements FarField {
  readonly setting: Setting;
  readonly series: Series;
  readonly order: number;
  readonly multipoles: Coefficients;
  readonly locals: Coefficients;
  /** Where sources or targets are elements. @internal */
  readonly shapes: Partial<Record<"inputs" | "outputs", Shape>> = {};
  protected readonly runner: Runner;
  private readonly loaded = new WeakMap<BoxLists, LoadedLists>();
  private firstLoaded: LoadedLists | undefined;
  private m2pOrders: Int32Array | undefined;
  private readonly links = new Map<boolean, LoadedLists>();

  constructor(setting: Setting, [upward, downward]: readonly Pass[], series: Series, order: number) {
    const { length } = series.degrees(order);
    this.setting = setting;
    this.series = series;
    this.order = order;
    this.multipoles = coefficientsFor(setting, upward, length, series.joint && 1);
    this.locals = coefficientsFor(setting, downward, length, series.joint && 1);
    this.runner = new Runner(setting, [series.key, order]);
  }

  clear(only?: "locals"): Batch[] {
    return (only ? [this.locals] : [this.multipoles, this.locals]).map(({ values }) =>
      clear(this.setting.workspace, values),
    );
  }

  p2m(level: number): Batch[] {
    return this.atPoints("inputs", "regular", this.multipoles, this.ownPoints(this.multipoles.pass.atPoints[level]));
  }

  m2m(level: number): Batch[] {
    const { parents } = this.setting.tree;
    return this.link(false, Int32Array.from(new Set(this.multipoles.pass.linked[level].map((box) => parents[box]))));
  }

  images(level: number): Batch[] {
    const { setting, multipoles } = this;
    return copyToImages(setting, multipoles.pass.boxes[level], multipoles, multipoles.stride);
  }

  multipoleOf(box: number): Float64Array {
    const { values, offsets, copies, stride } = this.multipoles;
    return values.subarray(offsets[box], offsets[box] + copies * stride);
  }

  *m2l(level: number, lists: BoxLists): Work<Batch[]> {
    yield;
    const formula = (order: number): PairFormula => {
      return (schedule, load, pair) =>
        this.series.convert(schedule, load(this.series.degrees(order).length), pair, order);
    };
    return this.translate(level, lists, "convert", formula);
  }

  p2l(lists: BoxLists): Batch[] {
    const links = this.listed(lists, (target, source, order) => ({ points: source, expansion: target, order }));
    return this.atPoints("inputs", "singular", this.locals, links);
  }

  l2l(level: number): Batch[] {
    return this.link(true, this.locals.pass.linked[level]);
  }

  l2p(level: number): Batch[] {
    return this.atPoints("outputs", "regular", this.locals, this.ownPoints(this.locals.pass.atPoints[level]));
  }

  m2p(lists: BoxLists): Batch[] {
    this.m2pOrders = lists.orders?.map((order) => Math.min(order, this.order));
    const links = this.listed(lists, (target, source, order) => ({ points: target, expansion: source, order }));
    return this.atPoints("outputs", "singular", this.multipoles, links);
  }

  orders(): number[] | undefined {
    const lists = [this.firstLoaded?.orders, this.m2pOrders].filter((orders) => orders !== undefined);
    const counts = new Array<number>(this.order + 1).fill(0);
    for (const orders of lists) for (const order of orders) counts[order]++;
    return lists.length > 0 ? counts : undefined;
  }

  /** Copies the M2L lists into the workspace. */
  protected load({ first, boxes, orders }: BoxLists): LoadedLists {
    const { workspace } = this.setting;
    const [own, isUsed] = [orders && copyInts(workspace, orders), new Uint8Array(this.order + 1)];
    for (let pair = 0; own && pair < own.length; pair++) {
      own[pair] = Math.min(own[pair], this.order);
      isUsed[own[pair]] = 1;
    }
    const levels = own?.length ? [...isUsed.keys()].filter((order) => isUsed[order]) : [this.order];
    return { first: copyInts(workspace, first), boxes: copyInts(workspace, boxes), orders: own, levels };
  }

  /** The M2L lists in the workspace. */
  protected loadOnce(lists: BoxLists): LoadedLists {
    const loaded = this.loaded.get(lists) ?? this.load(lists);
    this.loaded.set(lists, loaded);
    this.firstLoaded ??= loaded;
    return loaded;
  }

  /** The boxes of a level that have M2L pairs. */
  protected targetsOf(level: number, { first }: BoxLists): Int32Array {
    return this.locals.pass.boxes[level].filter((box) => first[box + 1] > first[box]);
  }

  /** A level's M2L by a formula for each order. `table` is what that looks up, and where each pair's part starts. */
  protected translate(
    level: number,
    lists: BoxLists,
    name: string,
    formula: (order: number) => PairFormula,
    table?: { table: Float64Array; tableRows: Int32Array },
  ): Batch[] {
    const targets = this.targetsOf(level, lists);
    const job = { name, formula, targets, lists: this.loadOnce(lists), from: this.multipoles, ...table };
    return this.runner.translate(job, this.locals);
  }

  private link(isDownward: boolean, targets: Int32Array): Batch[] {
    const { workspace, tree } = this.setting;
    const lists = this.links.get(isDownward) ?? {
      first: copyInts(workspace, isDownward ? counting(tree.boxCount + 1) : tree.childFirst),
      boxes: copyInts(workspace, isDownward ? tree.parents : counting(tree.boxCount)),
      levels: [this.order],
    };
    this.links.set(isDownward, lists);
    const [name, from] = isDownward ? ["down", this.locals] : ["up", this.multipoles];
    const formula = (order: number) => linking(this.series, order, isDownward);
    return this.runner.translate({ name, formula, targets, lists, from }, from);
  }

  private ownPoints(boxes: Int32Array): PointLink[][] {
    return Array.from(boxes, (box) => [{ points: box, expansion: box, order: this.order }]);
  }

  private *listed(
    { first, boxes, orders }: BoxLists,
    link: (target: number, source: number, order: number) => PointLink,
  ) {
    for (let box = 0; box + 1 < first.length; box++) {
      const own: PointLink[] = [];
      for (let entry = first[box]; entry < first[box + 1]; entry++)
        own.push(link(box, boxes[entry], Math.min(this.order, orders?.[entry] ?? Infinity)));
      if (own.length > 0) yield own;
    }
  }

  private atPoints(
    side: "inputs" | "outputs",
    basis: "regular" | "singular",
    at: Coefficients,
    groups: Iterable<PointLink[]>,
  ) {
    const { kernel, tree, parameters } = this.setting;
    const components = this.setting[side]
      .flatMap((name) => kernel[side][name].terms)
      .map((terms) => this.series.joint?.termsOf(side, terms) ?? terms);
    const shape = this.shapes[side];
    const coupling = { dimension: tree.dimension, components, parameters, stride: at.stride, shape };
    const structure = components.map((terms) =>
      terms.map(({ field, axes, coefficient }) => [field, axes, coefficient.id]),
    );
    const build = (order: number) => (side === "inputs" ? spreading : evaluation)(this.series, basis, order, coupling);
    return this.runner.atPoints(
      side,
      { key: [side, basis, structure, parameters, shape?.key], build },
      at,
      groups,
      shape,
    );
  }
}
