import {
  type Batch,
  type BoxLists,
  type CubeTree,
  type FarField,
  GridOffsets,
  IntList,
  offGrid,
  type Pass,
  type Setting,
  type Work,
} from "@farfield/core";
import type { ProxyField } from "@farfield/proxy";
import { unsuitedLists } from "./bands.js";
import type { Directions } from "./directions.js";
import { LevelLinks } from "./links.js";
import { type Carriers, plainTerms, pointBatches } from "./points.js";
import { translateAll } from "./translations.js";
import { type Translation, WaveField } from "./wave-field.js";

/** The farthest source of an M2L pair, in boxes along one axis, below a level with a separation of 2. */
const REACH = 5;

/** A level with plane waves. */
export interface WaveLevel {
  readonly directions: Directions;
  readonly degree: number;
  readonly inFloats: boolean;
}

/** Plane waves on the levels down to `handover`, and surfaces from there on. */
export class WidebandField implements FarField {
  private readonly setting: Setting<CubeTree>;
  private readonly passes: readonly Pass[];
  private readonly levels: readonly (WaveLevel | undefined)[];
  private readonly handover: number;
  private readonly waves: WaveField<CubeTree>;
  private readonly surfaces: ProxyField | undefined;
  private readonly links: LevelLinks[] = [];

  constructor(
    setting: Setting<CubeTree>,
    passes: readonly Pass[],
    levels: readonly (WaveLevel | undefined)[],
    handover: number,
    surfaces: ProxyField | undefined,
  ) {
    this.setting = setting;
    this.passes = passes;
    this.levels = levels;
    this.handover = handover;
    this.surfaces = surfaces;
    const grid = new GridOffsets(setting.tree, REACH);
    const kinds = grid.offsets.map((offset) => grid.indexOf(offset.map(Math.abs)));
    const directions = levels.map((level) => level?.directions);
    const translationOn = (level: number): Translation => ({
      translator: translateAll,
      inFloats: levels[level]?.inFloats,
      degreeOf: () => levels[level]?.degree ?? 0,
      kindOf(target, source) {
        const offset = grid.between(level, target, source);
        if (offset < 0) throw offGrid();
        return kinds[offset];
      },
    });
    this.waves = new WaveField(setting, passes, directions, translationOn, true);
  }

  clear(): Batch[] {
    return [...this.waves.clear(), ...(this.surfaces?.clear() ?? [])];
  }

  p2m(level: number): Batch[] {
    return this.fieldOn(level)?.p2m(level) ?? [];
  }

  m2m(level: number): Batch[] {
    if (level > this.handover) return this.surfaces?.m2m(level) ?? [];
    return [...this.handOver(level, "inputs"), ...this.link(level, "inputs")];
  }

  *m2l(level: number, lists: BoxLists): Work<Batch[]> {
    if (level < this.handover) return yield* this.waves.m2l(level, lists);
    if (!this.surfaces) return [];
    if (level > this.handover || !this.levels[level]) return yield* this.surfaces.m2l(level, lists);
    const [usual, inherited] = this.sorted(lists);
    return [...(yield* this.surfaces.m2l(level, usual)), ...(yield* this.waves.m2l(level, inherited))];
  }

  p2l(lists: BoxLists): Batch[] {
    this.checkAmongSurfaces(lists.first[this.firstSurface()] === 0);
    return this.surfaces?.p2l(lists) ?? [];
  }

  l2l(level: number): Batch[] {
    const waves = [...this.link(level, "outputs"), ...this.handOver(level, "outputs")];
    return level < this.handover ? waves : [...waves, ...(this.surfaces?.l2l(level) ?? [])];
  }

  l2p(level: number): Batch[] {
    return this.fieldOn(level)?.l2p(level) ?? [];
  }

  m2p(lists: BoxLists): Batch[] {
    const first = this.firstSurface();
    this.checkAmongSurfaces(lists.boxes.every((box) => box >= first));
    return this.surfaces?.m2p(lists) ?? [];
  }

  private fieldOn(level: number): FarField | undefined {
    return level < this.handover ? this.waves : this.surfaces;
  }

  private firstSurface(): number {
    return this.setting.tree.levelFirst[this.handover];
  }

  private link(level: number, side: "inputs" | "outputs"): Batch[] {
    const [child, parent, isUpward] = [this.levels[level], this.levels[level - 1], side === "inputs"];
    const boxes = this.passes[isUpward ? 0 : 1].linked[level];
    if (!child || !parent || boxes.length === 0) return [];
    this.links[level] ??= new LevelLinks(this.setting, level, child.directions, parent.directions);
    return this.links[level].batches(boxes, isUpward ? this.waves.multipoles : this.waves.locals, isUpward);
  }

  /** A surface's charges radiate like any points, and arriving waves add to the potentials that it is fitted to. */
  private handOver(level: number, side: "inputs" | "outputs"): Batch[] {
    const { setting, surfaces, waves } = this;
    if (level !== this.handover || !surfaces) return [];
    const kind = side === "inputs" ? "multipoles" : "locals";
    const [{ points, starts, counts }, { values, offsets, strides, pass }] = [surfaces.proxies, surfaces[kind]];
    const carriers: Carriers = {
      ...{ points, values, stride: strides[level], terms: plainTerms(2 * setting.kernel.channels) },
      centres: setting.workspace.reals(points.coordinates.length / points.stride),
      rangeOf: (box) => [starts[level], counts[level], offsets[box], 0],
    };
    return pointBatches(setting, side, carriers, pass.boxes[level], this.levels[level]?.directions, waves[kind]);
  }

  /** The pairs of the level that hands over: those whose parents touch, and those that their parents passed on. */
  private sorted({ first, boxes }: BoxLists): BoxLists[] {
    const { tree } = this.setting;
    const [grid, level] = [new GridOffsets(tree, 1), this.handover];
    const both = [0, 1].map(() => ({ first: new Int32Array(first.length), boxes: new IntList() }));
    for (let box = tree.levelFirst[level]; box < tree.levelFirst[level + 1]; box++) {
      for (let entry = first[box]; entry < first[box + 1]; entry++)
        both[Number(grid.between(level - 1, tree.parents[box], tree.parents[boxes[entry]]) < 0)].boxes.push(
          boxes[entry],
        );
      for (const own of both) own.first[box + 1] = own.boxes.length;
    }
    return both.map((own) => ({
      first: own.first.fill(own.boxes.length, tree.levelFirst[level + 1]),
      boxes: own.boxes.view(),
    }));
  }

  private checkAmongSurfaces(isTrue: boolean): void {
    if (!isTrue) throw unsuitedLists();
  }
}
