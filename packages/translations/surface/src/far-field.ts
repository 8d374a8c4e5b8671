import type { Batch, BoxLists, CubeTree, Pass, Setting, Work } from "@farfield/core";
import { copyToImages, Links } from "@farfield/numerics";
import { levelKernel, ProxyField, type Template, templateOf } from "@farfield/proxy";
import { type Operator, planarOperator } from "./operators.js";
import { SpectralTranslator } from "./spectral/translator.js";
import type { Surface } from "./surface.js";

/** What a level with expansions needs. Its `link` to the level above is there if any box uses it. */
export interface Level {
  readonly surface: Surface;
  readonly fit: Operator;
  readonly link: Operator | undefined;
}

/**
 * A fit magnifies the rounding of its potentials, and its charges cancel more as the order rises. Up to these orders
 * floats add about 2e-6 of error. With both sums in floats, order 7 measured 1e-4 and order 8 measured 1e-2.
 */
const HIGHEST_IN_FLOATS = { proxies: 6, points: 7 };

/**
 * An expansion is a set of charges on an equivalent surface around a box. Each is found in two steps: the potentials
 * that it has to make on a check surface are gathered in its place, and then `fit` replaces them with the charges.
 */
export class SurfaceField extends ProxyField {
  private readonly byLevel: readonly (Level | undefined)[];
  private readonly outer: Template;
  private readonly spectral = new SpectralTranslator(this);

  constructor(setting: Setting<CubeTree>, passes: readonly Pass[], levels: readonly (Level | undefined)[]) {
    const template = (side: "inner" | "outer") =>
      templateOf(
        setting,
        levels.map((own, level) => own?.surface[side](setting.tree.halfWidths[level])),
      );
    super(
      setting,
      passes,
      levels.map((level) => level?.surface),
      template("inner"),
    );
    this.byLevel = levels;
    this.outer = template("outer");
  }

  p2m(level: number): Batch[] {
    const boxes = this.multipoles.pass.atPoints[level];
    if (boxes.length === 0) return [];
    return [
      ...this.toProxies({ boxes }, this.outer, this.multipoles, this.ownParameters(level)),
      ...this.fit("upward", level, boxes),
    ];
  }

  m2m(level: number): Batch[] {
    const parents = new Set(this.multipoles.pass.linked[level].map((box) => this.setting.tree.parents[box]));
    return [...this.link("upward", level), ...this.fit("upward", level - 1, parents)];
  }

  images(level: number): Batch[] {
    const { setting, multipoles } = this;
    const stride = multipoles.parts * multipoles.strides[level];
    return copyToImages(setting, multipoles.pass.boxes[level], multipoles, stride);
  }

  *m2l(level: number, lists: BoxLists): Work<Batch[]> {
    const surface = this.byLevel[level]?.surface;
    if (!surface) return [];
    if (surface.dimension === 3) return yield* this.spectral.batches(level, lists, surface);
    const own = levelKernel(this.setting, level);
    const matrixFor = (offset: readonly number[]) => planarOperator(this.setting.workspace, own, surface, offset);
    return yield* this.denseM2l(level, lists, own, matrixFor);
  }

  l2l(level: number): Batch[] {
    return [...this.link("downward", level), ...this.fit("downward", level, this.locals.pass.boxes[level])];
  }

  l2p(level: number): Batch[] {
    const { outer, locals, setting } = this;
    const boxes = locals.pass.atPoints[level];
    if (boxes.length === 0) return [];
    const charges = this.toPoints({ boxes }, outer, locals, this.ownParameters(level));
    if (!setting.kernel.scaling?.selfSimilar) return charges;
    // The constant acts as one more charge, whose kernel is the same everywhere.
    const parameters = [...setting.parameters, levelKernel(setting, level).scale];
    return [
      ...charges,
      ...this.toPoints(
        { boxes },
        { ...outer, counts: outer.counts.map(() => 1) },
        locals,
        parameters,
        outer.counts[level],
      ),
    ];
  }

  protected override bearsFloats(onto: "points" | "proxies"): boolean {
    return this.byLevel.some((level) => level && level.surface.side <= HIGHEST_IN_FLOATS[onto]);
  }

  /** The kernel that a level's fit was made for. A self-similar one drops its constant, which no fit needs. */
  private ownParameters(level: number): readonly number[] {
    const { kernel, tree, parameters } = this.setting;
    return kernel.scaling?.selfSimilar ? kernel.scaling.parametersAt(1 / tree.halfWidths[level]) : parameters;
  }

  /** Adds check potentials across the links between a level and the one above it. */
  private link(pass: keyof Operator, level: number): Batch[] {
    const factors = this.byLevel[level]?.link?.[pass];
    if (!factors) return [];
    const expansions = pass === "upward" ? this.multipoles : this.locals;
    const links = new Links();
    for (const box of expansions.pass.linked[level]) {
      const [own, parent] = [expansions.offsets[box], expansions.offsets[this.setting.tree.parents[box]]];
      if (pass === "upward") links.add(own, parent, this.mirrorsOf(box));
      else links.add(parent, own, this.mirrorsOf(box));
    }
    const [input, output] = (pass === "upward" ? [level, level - 1] : [level - 1, level]).map((end) =>
      expansions.vectorsOn(end),
    );
    const { scale } = levelKernel(this.setting, level - 1);
    return this.multiplier.batches({ factors, links, input, output, scale, mode: "add" });
  }

  private fit(pass: keyof Operator, level: number, boxes: Iterable<number>): Batch[] {
    const factors = this.byLevel[level]?.fit[pass];
    if (!factors) return [];
    const expansions = pass === "upward" ? this.multipoles : this.locals;
    const links = new Links();
    for (const box of boxes) links.add(expansions.offsets[box], expansions.offsets[box]);
    const [vectors, scale] = [expansions.vectorsOn(level), 1 / levelKernel(this.setting, level).scale];
    return this.multiplier.batches({ factors, links, input: vectors, output: vectors, scale, mode: "replace" });
  }
}
