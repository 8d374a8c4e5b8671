import {
  type Batch,
  type BoxLists,
  type CubeTree,
  cached,
  copyInts,
  GridOffsets,
  IntList,
  isCubeTree,
  offGrid,
  type Pass,
  roundUp,
  type Setting,
  type Work,
} from "@farfield/core";
import { Links, Multiplier, type PackedMatrix, packMatrix } from "@farfield/numerics";
import { type Coefficients, type Series, SeriesField } from "@farfield/series";
import { directionOf, directions, seenFrom, waveMatrix, writeShift } from "./operators.js";
import { type PlaneWave, type PlaneWaveRuleOptions, planeWaveRule } from "./quadrature.js";
import { shiftRoutine, TASK_TARGETS, WAVE_STEP } from "./shift-routine.js";

/** The pairs of one level and direction. Each box that takes part has one place among the waves. */
class Traffic {
  readonly sources = new Map<number, number>();
  readonly targets: number[] = [];
  readonly first = new IntList();
  readonly pairs = new IntList();

  add(target: number, source: number, shift: number, length: number): void {
    if (this.targets[this.targets.length - 1] !== target) {
      this.targets.push(target);
      this.first.push(this.pairs.length / 2);
    }
    let place = this.sources.get(source);
    if (place === undefined) {
      place = this.sources.size * length;
      this.sources.set(source, place);
    }
    this.pairs.push(place);
    this.pairs.push(shift);
  }
}

/**
 * M2L through plane waves, in which a translation is diagonal (Greengard and Rokhlin, "A new version of the fast
 * multipole method for the Laplace equation in three dimensions"). The six directions take turns in one pair of buffers.
 */
export class PlaneWaveField extends SeriesField {
  private readonly tree: CubeTree;
  private readonly factor: number;
  private readonly rule: PlaneWaveRuleOptions;
  private readonly waves: readonly PlaneWave[];
  private readonly count: number;
  private readonly grid: GridOffsets;
  /** For each offset, its direction and the start of its factors in `shifts`. */
  private readonly routes: readonly { direction: number; shift: number }[];
  private readonly shifts: Float64Array;
  private readonly buffers: Float64Array[];
  private readonly multiplier: Multiplier;

  constructor(
    setting: Setting,
    passes: readonly Pass[],
    series: Series,
    order: number,
    factor: number,
    rule: PlaneWaveRuleOptions,
  ) {
    super(setting, passes, series, order);
    const { tree, workspace } = setting;
    if (!isCubeTree(tree)) throw offGrid();
    [this.tree, this.factor, this.rule, this.waves] = [tree, factor, rule, planeWaveRule(rule)];
    this.count = roundUp(this.waves.length, WAVE_STEP);
    this.grid = new GridOffsets(tree, 2 * rule.separation + 1);
    this.multiplier = new Multiplier(workspace);

    const seen = new Map<number, { offset: number[]; shift: number }>();
    this.routes = this.grid.offsets.map((offset) => {
      const direction = directionOf(offset, rule.separation);
      if (direction < 0) return { direction, shift: 0 };
      const own = seenFrom(directions[direction], offset);
      const { shift } = seen.get(this.grid.indexOf(own)) ?? { shift: 2 * this.count * seen.size };
      seen.set(this.grid.indexOf(own), { offset: own, shift });
      return { direction, shift };
    });
    this.shifts = workspace.reals(2 * this.count * seen.size);
    for (const { offset, shift } of seen.values())
      writeShift(this.waves, this.count, offset, this.shifts.subarray(shift));
    this.buffers = passes.map(({ boxes }) =>
      workspace.reals(2 * this.count * Math.max(...boxes.map(({ length }) => length))),
    );
  }

  override *m2l(level: number, lists: BoxLists): Work<Batch[]> {
    const traffic = directions.map(() => new Traffic());
    for (const target of this.targetsOf(level, lists)) {
      for (let entry = lists.first[target]; entry < lists.first[target + 1]; entry++) {
        const route = this.routes[this.grid.between(level, target, lists.boxes[entry])];
        if (!route || route.direction < 0) throw offGrid();
        traffic[route.direction].add(target, lists.boxes[entry], route.shift, 2 * this.count);
      }
      if (target % 1024 === 0) yield;
    }
    const batches: Batch[] = [];
    for (const [direction, own] of traffic.entries()) {
      if (own.targets.length > 0) batches.push(...this.carry(level, direction, own));
      yield;
    }
    return batches;
  }

  private carry(level: number, direction: number, { sources, targets, first, pairs }: Traffic): Batch[] {
    const { multipoles, locals, count, shifts, multiplier } = this;
    const { workspace } = this.setting;
    const [outgoing, incoming] = this.buffers;
    const [up, down] = [new Links(), new Links()];
    for (const [box, place] of sources) up.add(multipoles.offsets[box], place);
    for (const [index, box] of targets.entries()) down.add(2 * count * index, locals.offsets[box]);
    first.push(pairs.length / 2);

    const vectors = (copies: Float64Array[], length: number) => ({
      copies,
      orders: [new Int32Array(length).map((_, index) => index)],
    });
    const copiesOf = ({ values, stride, copies }: Coefficients) =>
      vectors(
        Array.from({ length: copies }, (_, copy) => values.subarray(copy * stride)),
        this.order ** 2,
      );
    const [sent, received] = [outgoing, incoming].map((buffer) =>
      vectors(new Array(locals.copies).fill(buffer), 2 * count),
    );
    const scale = this.factor / (2 * this.tree.halfWidths[level]);
    const spread = multiplier.batches({
      factors: [this.matrix(direction, false)],
      links: up,
      input: copiesOf(multipoles),
      output: sent,
      mode: "replace",
    });
    const collect = multiplier.batches({
      factors: [this.matrix(direction ^ 1, true)],
      links: down,
      input: received,
      output: copiesOf(locals),
      scale,
      mode: "add",
    });
    const tables = {
      targets: targets.length,
      first: copyInts(workspace, first.view()),
      pairs: copyInts(workspace, pairs.view()),
    };
    const extent = { tasks: Math.ceil(targets.length / TASK_TARGETS), cost: 4 * count * pairs.length };
    const shift = workspace.batch(shiftRoutine, { ...tables, count, outgoing, shifts, incoming }, extent);
    return spread.flatMap((batch, copy) => [batch, shift, collect[copy]]);
  }

  /** Incoming waves are e^{−k·x}, so the transpose for the opposite direction takes their conjugates to a local expansion. */
  private matrix(direction: number, transposed: boolean): PackedMatrix {
    const { workspace } = this.setting;
    return cached(["plane-wave", workspace.machine.name, this.rule, this.order, direction, transposed], () =>
      packMatrix(workspace, waveMatrix(this.waves, this.count, directions[direction], this.order), transposed),
    );
  }
}
