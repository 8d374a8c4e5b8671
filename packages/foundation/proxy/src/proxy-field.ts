import {
  aspectsOf,
  type Batch,
  type BoxLists,
  type CubeTree,
  copyReals,
  type FarField,
  GridOffsets,
  levelsOf,
  offGrid,
  type PairData,
  type PairRequest,
  PairTable,
  type Pass,
  type PointSet,
  pairDataOf,
  pairRoutine,
  type Setting,
  type Work,
} from "@farfield/core";
import { clear, Links, Multiplier, type PackedMatrix } from "@farfield/numerics";
import { Expansions } from "./expansions.js";
import { type Grid, turned } from "./grid.js";
import { type LevelKernel, type Points, pointSet, symmetriesOf } from "./level-kernel.js";

/** The farthest that the source of an M2L pair lies from its target, in boxes along one axis. */
export const REACH = 3;

/** Points around a box at the origin, for each level with expansions. */
export interface Template {
  readonly points: PointSet;
  readonly starts: readonly number[];
  readonly counts: readonly number[];
}

/** The template with these points on each level. */
export function templateOf({ workspace }: Setting, levels: readonly (Points | undefined)[]): Template {
  const counts = levels.map((points) => points?.length ?? 0);
  let total = 0;
  const starts = counts.map((count) => {
    total += count;
    return total - count;
  });
  return {
    points: pointSet(
      workspace,
      levels.flatMap((points) => points ?? []),
    ),
    starts,
    counts,
  };
}

/** Which boxes take part in a sum between points and proxies: each with itself, or with those on its list. */
export interface Partners {
  readonly boxes: Iterable<number>;
  readonly lists?: BoxLists | undefined;
}

/** The leaf operators of sources and targets that are no points, such as Chebyshev cells. @internal */
export interface ElementOperators {
  toProxies(partners: Partners, template: Template, into: Expansions): Batch[];
  toElements(partners: Partners, template: Template, from: Expansions, constantAt?: number): Batch[];
}

/**
 * A far field whose multipole expansions are charges on proxy points, and whose local expansions start as the
 * potentials there. That settles P2L, M2P and a dense M2L; a scheme adds the rest.
 */
export abstract class ProxyField implements FarField {
  readonly setting: Setting<CubeTree> & { /** @internal */ readonly elements?: ElementOperators };
  readonly multipoles: Expansions;
  readonly locals: Expansions;
  /** Where the charges of a multipole expansion lie, and where a local one gathers its potentials. */
  readonly proxies: Template;
  protected readonly multiplier: Multiplier;
  protected readonly centres: Float64Array;
  private readonly levels: Int32Array;

  constructor(
    setting: Setting<CubeTree>,
    [upward, downward]: readonly Pass[],
    grids: readonly (Grid | undefined)[],
    proxies: Template,
  ) {
    const { workspace, kernel, tree } = setting;
    this.setting = setting;
    this.multipoles = new Expansions(setting, upward, kernel.basis[0].length, grids);
    this.locals = new Expansions(setting, downward, kernel.basis.length, grids);
    this.multiplier = new Multiplier(workspace);
    this.centres = copyReals(workspace, tree.centres);
    this.proxies = proxies;
    this.levels = levelsOf(tree);
  }

  abstract p2m(level: number): Batch[];
  abstract m2m(level: number): Batch[];
  abstract m2l(level: number, lists: BoxLists): Work<Batch[]>;
  abstract l2l(level: number): Batch[];
  abstract l2p(level: number): Batch[];

  clear(): Batch[] {
    return [this.multipoles, this.locals].map(({ values }) => clear(this.setting.workspace, values));
  }

  multipoleOf(box: number): Float64Array {
    const { values, offsets, copies, parts, strides } = this.multipoles;
    return values.subarray(offsets[box], offsets[box] + copies * parts * strides[this.levels[box]]);
  }

  p2l(lists: BoxLists): Batch[] {
    return this.toProxies({ boxes: this.levels.keys(), lists }, this.proxies, this.locals);
  }

  m2p(lists: BoxLists): Batch[] {
    return this.toPoints({ boxes: this.levels.keys(), lists }, this.proxies, this.multipoles);
  }

  /** The boxes of a level that have M2L pairs. */
  targetsOf(level: number, { first }: BoxLists): Int32Array {
    return this.locals.pass.boxes[level].filter((box) => first[box + 1] > first[box]);
  }

  /**
   * Whether sums onto points, or onto proxies, may be rounded to floats, as on a graphics card. Differences of rounded
   * potentials would spoil the gradient in a small box.
   */
  protected bearsFloats(onto: "points" | "proxies"): boolean {
    return onto === "points";
  }

  /** Bit a is set if a box lies on the low side of axis a in its parent. */
  protected mirrorsOf(box: number): number {
    const { parents, centres, dimension } = this.setting.tree;
    let mirrors = 0;
    for (let axis = 0; axis < dimension; axis++) {
      mirrors |= +(centres[box * dimension + axis] < centres[parents[box] * dimension + axis]) << axis;
    }
    return mirrors;
  }

  /** Adds the fields of sources, on a template around each box, to its expansion. */
  protected toProxies(
    { boxes, lists }: Partners,
    template: Template,
    into: Expansions,
    parameters = this.setting.parameters,
  ): Batch[] {
    const { inputs, strengths, tree, elements } = this.setting;
    if (elements) return elements.toProxies({ boxes, lists }, template, into);
    const table = new PairTable();
    for (const box of boxes) {
      for (let entry = lists?.first[box] ?? 0; entry < (lists?.first[box + 1] ?? 1); entry++) {
        const source = lists?.boxes[entry] ?? box;
        const first = tree.sources.first[source];
        table.addSources(first, tree.sources.counts[source], strengths.stride, first, box * tree.dimension);
      }
      const level = this.levels[box];
      table.endRow(template.starts[level], template.counts[level], into.strides[level], into.offsets[box]);
    }
    return this.sum(
      table,
      { inputs, outputs: "fields" },
      { targets: template.points, results: into.values, parameters },
    );
  }

  /** Adds to the targets of each box the field of expansions, as charges on a template, or as the constant at `constantAt`. */
  protected toPoints(
    { boxes, lists }: Partners,
    template: Template,
    from: Expansions,
    parameters = this.setting.parameters,
    constantAt?: number,
  ): Batch[] {
    const { outputs, results, tree, elements } = this.setting;
    if (elements) return elements.toElements({ boxes, lists }, template, from, constantAt);
    const { offsets, strides, values } = from;
    const table = new PairTable();
    for (const box of boxes) {
      for (let entry = lists?.first[box] ?? 0; entry < (lists?.first[box + 1] ?? 1); entry++) {
        const source = lists?.boxes[entry] ?? box;
        const level = this.levels[source];
        table.addSources(
          template.starts[level],
          template.counts[level],
          strides[level],
          offsets[source],
          source * tree.dimension,
        );
      }
      table.endRow(tree.targets.first[box], tree.targets.counts[box], results.stride);
    }
    return this.sum(
      table,
      { inputs: "fields", outputs, uniform: Boolean(constantAt) },
      { sources: template.points, strengths: values.subarray(constantAt), parameters },
    );
  }

  /**
   * M2L by one matrix, in one or two factors, for each offset target − source that occurs and is no image of another
   * under a symmetry of the basis and the boxes. No factors stand for a matrix that is too small to matter.
   * An offset is given in sides of the level's cubes.
   */
  protected *denseM2l(
    level: number,
    lists: BoxLists,
    own: LevelKernel,
    factorsFor: (offset: readonly number[]) => Work<readonly PackedMatrix[]>,
  ): Work<Batch[]> {
    const { multipoles, locals } = this;
    const grid = new GridOffsets(this.setting.tree, REACH, true);
    const classes: { image: readonly number[]; links: Links }[] = [];
    const routes: { links: Links; symmetry: number }[] = [];
    const aspects = aspectsOf(this.setting.tree);
    const symmetries = symmetriesOf(own).filter((symmetry) =>
      turned(aspects, symmetry).every((aspect, axis) => Math.abs(aspect) === aspects[axis]),
    );
    for (const [index, image] of grid.offsets.entries()) {
      if (routes[index] || image.every((boxes) => Math.abs(boxes) < 2)) continue;
      const links = new Links();
      classes.push({ image, links });
      for (const symmetry of symmetries) routes[grid.indexOf(turned(image, symmetry))] ??= { links, symmetry };
    }
    for (const target of this.targetsOf(level, lists)) {
      for (let entry = lists.first[target]; entry < lists.first[target + 1]; entry++) {
        const source = lists.boxes[entry];
        const route = routes[grid.between(level, target, source)];
        if (!route) throw offGrid();
        route.links.add(multipoles.offsets[source], locals.offsets[target], route.symmetry);
      }
      if (target % 1024 === 0) yield;
    }
    const batches: Batch[] = [];
    for (const { image, links } of classes) {
      const factors = links.list.length > 0 ? yield* factorsFor(image.map((boxes, axis) => boxes * aspects[axis])) : [];
      if (factors.length === 0) continue;
      const [input, output] = [multipoles, locals].map((side) => side.vectorsOn(level, "all"));
      batches.push(...this.multiplier.batches({ factors, links, input, output, scale: own.scale, mode: "add" }));
    }
    return batches;
  }

  private sum(table: PairTable, request: PairRequest, data: Partial<PairData>): Batch[] {
    const { workspace, kernel, tree, diameter, densities } = this.setting;
    const isExact = request.uniform || !this.bearsFloats(request.inputs === "fields" ? "points" : "proxies");
    const all = {
      ...pairDataOf(this.setting),
      ...data,
      centres: this.centres,
      device: isExact ? undefined : this.setting.device,
      diameter: diameter + 8 * tree.halfWidths[0],
    };
    return table.batches(
      workspace,
      pairRoutine(kernel, { ...request, sharing: densities > 1 ? "many" : undefined }),
      all,
    );
  }
}
