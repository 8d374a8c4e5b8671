import { MAX_LANES } from "@farfield/codegen";
import {
  type Batch,
  type BoxLists,
  type CubeTree,
  copyReals,
  type FarField,
  levelsOf,
  type PairData,
  type PairRequest,
  PairTable,
  type Pass,
  type PointSet,
  pairDataOf,
  pairRoutine,
  plainForm,
  roundUp,
  type Setting,
  type Work,
} from "@farfield/core";
import { clear, Links, Multiplier } from "@farfield/numerics";
import { addConstants } from "./constants.js";
import type { Operators } from "./operators.js";
import { planarTranslator } from "./planar-m2l.js";
import { spectralTranslator } from "./spectral/spectral-m2l.js";
import { pointSet, type Surface } from "./surface.js";
import type { Expansions, Translator } from "./translator.js";

/** The operators of each level that has expansions. */
export type LevelOperators = ReadonlyMap<number, Operators>;

/**
 * An expansion is a set of charges on an equivalent surface around a box. Each is found in two steps: the potentials
 * that it has to make on a check surface are gathered in its slot, and then `fit` replaces them with the charges.
 */
export class SurfaceFarField implements FarField {
  private readonly setting: Setting<CubeTree>;
  private readonly size: number;
  private readonly diameter: number;
  private readonly operators: LevelOperators;
  private readonly multipoles: Expansions;
  private readonly locals: Expansions;
  private readonly multiplier: Multiplier;
  private readonly translator: Translator;
  private readonly centres: Float64Array;
  private readonly levels: Int32Array;
  /** The surfaces around a box at the origin, for each level that has expansions, and where each level's starts. */
  private readonly inner: PointSet;
  private readonly outer: PointSet;
  private readonly starts: number[] = [];

  constructor(setting: Setting<CubeTree>, surface: Surface, operators: LevelOperators, passes: readonly Pass[]) {
    const { workspace, tree } = setting;
    this.setting = setting;
    this.size = surface.nodes.length;
    this.operators = operators;
    const stride = roundUp(this.size + 1, MAX_LANES);
    const expansions = passes.map((pass) => ({ ...pass, stride, values: workspace.reals(pass.count * stride) }));
    [this.multipoles, this.locals] = expansions;
    this.multiplier = new Multiplier(
      workspace,
      surface.symmetries.map((order) => Int32Array.of(...order, this.size)),
    );
    this.translator =
      tree.dimension === 2
        ? planarTranslator(workspace, surface, this.multiplier, expansions)
        : spectralTranslator(workspace, surface, expansions);
    this.centres = copyReals(workspace, tree.centres);
    this.levels = levelsOf(tree);
    const used = [...operators.keys()];
    for (const [index, level] of used.entries()) this.starts[level] = index * this.size;
    const halfWidths = used.map((level) => tree.halfWidths[level]);
    this.inner = pointSet(
      workspace,
      halfWidths.flatMap((halfWidth) => surface.inner(halfWidth)),
    );
    this.outer = pointSet(
      workspace,
      halfWidths.flatMap((halfWidth) => surface.outer(halfWidth)),
    );
    this.diameter = setting.diameter + (surface.radius + 2) * tree.halfWidths[0];
  }

  clear(): Batch[] {
    return [this.multipoles, this.locals].map(({ values }) => clear(this.setting.workspace, values));
  }

  p2m(level: number): Batch[] {
    const boxes = this.multipoles.atPoints[level];
    const table = new PairTable();
    for (const box of boxes) {
      this.addPoints(table, box, box);
      table.endRow(this.starts[level], this.size, this.multipoles.slots[box] * this.multipoles.stride);
    }
    const gather = this.toSurfaces(table, this.outer, this.multipoles, this.ownParameters(level));
    return [...gather, ...this.fit("upward", level, boxes)];
  }

  m2m(level: number): Batch[] {
    const children = this.multipoles.linked[level];
    const parents = new Set(children.map((box) => this.setting.tree.parents[box]));
    return [...this.link("upward", level), ...this.fit("upward", level - 1, parents)];
  }

  *m2l(level: number, lists: BoxLists): Work<Batch[]> {
    const { tree, kernel, unit } = this.setting;
    const targets = this.locals.boxes[level].filter((box) => lists.first[box + 1] > lists.first[box]);
    if (targets.length === 0) return [];
    const parameters = kernel.parametersAt(unit * tree.halfWidths[level]);
    return yield* this.translator({
      tree,
      level,
      lists,
      targets,
      unit: { kernel, parameters },
      scale: this.scale(level),
    });
  }

  p2l({ first, boxes }: BoxLists): Batch[] {
    const table = new PairTable();
    for (let box = 0; box < this.levels.length; box++) {
      for (let entry = first[box]; entry < first[box + 1]; entry++) this.addPoints(table, boxes[entry], box);
      table.endRow(this.starts[this.levels[box]], this.size, this.locals.slots[box] * this.locals.stride);
    }
    return this.toSurfaces(table, this.inner, this.locals, this.setting.kernel.parametersAt(this.setting.unit));
  }

  l2l(level: number): Batch[] {
    return [...this.link("downward", level), ...this.fit("downward", level, this.locals.boxes[level])];
  }

  l2p(level: number): Batch[] {
    const { targets } = this.setting.tree;
    const table = new PairTable();
    const boxes = this.locals.atPoints[level];
    for (const box of boxes) {
      this.addSurface(table, box, this.locals);
      table.endRow(targets.first[box], targets.counts[box]);
    }
    return [
      ...this.toPoints(table, this.outer, this.locals, this.ownParameters(level)),
      ...addConstants(this.setting, this.locals, boxes, this.size, this.scale(level)),
    ];
  }

  m2p({ first, boxes }: BoxLists): Batch[] {
    const { targets } = this.setting.tree;
    const table = new PairTable();
    for (let box = 0; box < this.levels.length; box++) {
      for (let entry = first[box]; entry < first[box + 1]; entry++)
        this.addSurface(table, boxes[entry], this.multipoles);
      table.endRow(targets.first[box], targets.counts[box]);
    }
    return this.toPoints(table, this.inner, this.multipoles, this.setting.kernel.parametersAt(this.setting.unit));
  }

  /** What a level's potentials are, relative to those in a box of half-width 1. */
  private scale(level: number): number {
    return this.setting.tree.halfWidths[level] ** this.setting.kernel.degree;
  }

  /** The kernel that a level's operators were made for. A self-similar one drops its constant, which no fit needs. */
  private ownParameters(level: number): number[] {
    const { kernel, tree, unit } = this.setting;
    return kernel.parametersAt(kernel.selfSimilar ? 1 / tree.halfWidths[level] : unit);
  }

  private addPoints(table: PairTable, box: number, around: number): void {
    const { sources, dimension } = this.setting.tree;
    table.addSources(sources.first[box], sources.counts[box], sources.first[box], around * dimension);
  }

  private addSurface(table: PairTable, box: number, { slots, stride }: Expansions): void {
    table.addSources(this.starts[this.levels[box]], this.size, slots[box] * stride, box * this.setting.tree.dimension);
  }

  private toSurfaces(table: PairTable, targets: PointSet, results: Expansions, parameters: number[]): Batch[] {
    return this.sum(table, { inputs: this.setting.inputs, centred: "sources" }, { targets, results, parameters });
  }

  private toPoints(table: PairTable, sources: PointSet, strengths: Expansions, parameters: number[]): Batch[] {
    return this.sum(table, { outputs: this.setting.outputs }, { sources, strengths, parameters });
  }

  private sum(table: PairTable, request: Partial<PairRequest>, data: Partial<PairData>): Batch[] {
    const { workspace, kernel } = this.setting;
    const routine = pairRoutine(kernel, { ...plainForm(kernel), ...request });
    const all = { ...pairDataOf(this.setting), ...data, centres: this.centres, diameter: this.diameter };
    return table.batches(workspace, routine, all);
  }

  /** Adds check potentials across the links between a level and the one above it. */
  private link(pass: "upward" | "downward", level: number): Batch[] {
    const { parents, centres, dimension } = this.setting.tree;
    const { linked, slots, values, stride } = pass === "upward" ? this.multipoles : this.locals;
    const matrix = this.operators.get(level - 1)?.[pass].link;
    if (!matrix) return [];
    const links = new Links();
    for (const box of linked[level]) {
      const parent = parents[box];
      let mirrors = 0;
      for (let axis = 0; axis < dimension; axis++) {
        mirrors |= +(centres[box * dimension + axis] < centres[parent * dimension + axis]) << axis;
      }
      if (pass === "upward") links.add(slots[box], slots[parent], mirrors);
      else links.add(slots[parent], slots[box], mirrors);
    }
    const scale = this.scale(level - 1);
    return this.multiplier.batches({ matrix, links, input: values, output: values, stride, scale, mode: "add" });
  }

  private fit(pass: "upward" | "downward", level: number, boxes: Iterable<number>): Batch[] {
    const { slots, values, stride } = pass === "upward" ? this.multipoles : this.locals;
    const links = new Links();
    for (const box of boxes) links.add(slots[box], slots[box]);
    return (this.operators.get(level)?.[pass].fit ?? []).flatMap((matrix, index) => {
      const scale = index === 0 ? 1 / this.scale(level) : 1;
      return this.multiplier.batches({ matrix, links, input: values, output: values, stride, scale, mode: "replace" });
    });
  }
}
