import {
  type Batch,
  type BoxLists,
  copyReals,
  type FarField,
  FarfieldError,
  type Pass,
  type Setting,
  type Tree,
  type Work,
} from "@farfield/core";
import { clear } from "@farfield/numerics";
import type { Directions } from "./directions.js";
import { type Carriers, pointBatches } from "./points.js";
import type { Pairs, Translator } from "./translations.js";
import { allocateWaves, type Waves } from "./waves.js";

/** How the pairs of a level are translated. */
export interface Translation extends Pick<Pairs, "degreeOf" | "kindOf" | "inFloats"> {
  readonly translator: Translator;
}

/**
 * A multipole expansion is a box's far field in each of some directions, and a local one is a sum of plane waves that arrive
 * from them. This has the operators between those and points, and M2L; it links no levels.
 */
export class WaveField<T extends Tree = Tree> implements FarField {
  readonly multipoles: Waves;
  readonly locals: Waves;
  private readonly setting: Setting<T>;
  private readonly passes: readonly Pass[];
  private readonly levels: readonly (Directions | undefined)[];
  private readonly translationOn: (level: number) => Translation;
  private readonly centres: Float64Array;

  /** `levels` has the directions of each level with plane waves. */
  constructor(
    setting: Setting<T>,
    passes: readonly Pass[],
    levels: readonly (Directions | undefined)[],
    translationOn: (level: number) => Translation,
    onTheirLevel = false,
  ) {
    this.setting = setting;
    this.passes = passes;
    this.levels = levels;
    this.translationOn = translationOn;
    [this.multipoles, this.locals] = allocateWaves(setting, passes, levels, onTheirLevel);
    this.centres = copyReals(setting.workspace, setting.tree.centres);
  }

  clear(): Batch[] {
    return [clear(this.setting.workspace, this.multipoles.values)];
  }

  p2m(level: number): Batch[] {
    return pointBatches(
      this.setting,
      "inputs",
      this.carriers("inputs"),
      this.passes[0].atPoints[level],
      this.levels[level],
      this.multipoles,
    );
  }

  m2m(level: number): Batch[] {
    return refuseUnless(this.passes[0].linked[level].length === 0);
  }

  *m2l(level: number, lists: BoxLists): Work<Batch[]> {
    const {
      setting,
      multipoles,
      locals,
      levels: { [level]: directions },
    } = this;
    if (!directions) return [];
    const targets = this.passes[1].boxes[level].filter((box) => lists.first[box + 1] > lists.first[box]);
    const { translator, ...rules } = this.translationOn(level);
    const batches = yield* translator({ setting, level, directions, multipoles, locals, targets, lists, ...rules });
    if (locals.spare && batches.length > 0) return batches;
    return [
      clear(setting.workspace, locals.values.subarray(locals.starts[level], locals.starts[level + 1])),
      ...batches,
    ];
  }

  p2l({ boxes }: BoxLists): Batch[] {
    return refuseUnless(boxes.length === 0);
  }

  l2l(level: number): Batch[] {
    return refuseUnless(this.passes[1].linked[level].length === 0);
  }

  l2p(level: number): Batch[] {
    return pointBatches(
      this.setting,
      "outputs",
      this.carriers("outputs"),
      this.passes[1].atPoints[level],
      this.levels[level],
      this.locals,
    );
  }

  m2p({ boxes }: BoxLists): Batch[] {
    return refuseUnless(boxes.length === 0);
  }

  private carriers(side: "inputs" | "outputs"): Carriers {
    const { setting, centres } = this;
    const { kernel, tree } = setting;
    const [points, { values, stride }] =
      side === "inputs" ? [tree.sources, setting.strengths] : [tree.targets, setting.results];
    const terms = setting[side].flatMap((name) => kernel[side][name].terms);
    return {
      points,
      values,
      stride,
      terms,
      centres,
      rangeOf: (box) => [points.first[box], points.counts[box], points.first[box], box * tree.dimension],
    };
  }
}

function refuseUnless(isFine: boolean): Batch[] {
  if (isFine) return [];
  throw new FarfieldError(
    "UNSUPPORTED",
    "The diagonal scheme translates between leaves only; use singleLevel, or widebandScheme.",
  );
}
