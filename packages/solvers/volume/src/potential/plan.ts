import { FarfieldError, type Kernel, type RunOptions, run, type Work } from "@farfield/core";
import {
  expect,
  Line,
  RUN_OPTIONS,
  readObject,
  readRunOptions,
  readTolerance,
  runTimed,
  together,
} from "@farfield/fmm/internal";
import { type FieldInfo, VolumeField } from "../field/field.js";
import { carriedOver, sampleCells } from "../field/sampling.js";
import type { Series } from "../field/series.js";
import { readSource, type Source } from "../field/source.js";
import { orderFor } from "../heuristics.js";
import {
  expectAgreement,
  PLACE_OPTIONS,
  readForm,
  readOrder,
  readVolumePlace,
  type VolumeRunOptions,
} from "../request.js";
import { openSum } from "../sum/open.js";
import { inputOf, outputOf } from "../tables/operator.js";
import { meanWarnings } from "./warnings.js";

/** The `info` of a potential. */
export interface PotentialInfo extends FieldInfo {
  /** The points along an edge of the far field's surfaces. */
  readonly order: number;
  readonly backend: string;
  readonly threads: number;
  readonly seconds: number;
  /** Seconds by stage. */
  readonly timings: Readonly<Record<string, number>>;
}

/** The options of {@link createVolumePlan}. */
export interface VolumePlanOptions<Output extends string = string> extends VolumeRunOptions {
  readonly kernel: Kernel<string, Output>;
  /** The kernel's first by default. */
  readonly output?: NoInfer<Output> | undefined;
  /** Any field. The plan takes its domain, boundary, cells and degree. */
  readonly cells: VolumeField;
  /** Of the far field; that of `cells` by default. The cells themselves stay as they are. */
  readonly tolerance?: number | undefined;
  /** In place of a tolerance: the points along an edge of the far field's surfaces, from 3 to 20. */
  readonly order?: number | undefined;
}

/** A volume potential on fixed cells, as a linear operator. */
export interface VolumePlan {
  /** The potential of a source. A field must not have finer cells, or a higher degree, than the plan. */
  apply(source: Source, options?: RunOptions): Promise<VolumeField<PotentialInfo>>;
  /** Of the planning. */
  readonly info: Omit<PotentialInfo, "estimatedError" | "warnings" | "unknowns">;
  /** Frees its memory, once the calls so far have ended. */
  dispose(): void;
}

/** A plan whose tables, if not `isSymmetric`, each serve one offset. @internal */
export function planVolume(given: unknown, isSymmetric: boolean): Promise<VolumePlan> {
  return together(given, async () => {
    const options = readObject("options", given, ["kernel", "output", "cells", "tolerance", "order", ...PLACE_OPTIONS]);
    expect(options.cells instanceof VolumeField, "cells", options.cells, "give a field from volumeField");
    const { cells, basis } = options.cells.series;
    const [form, place] = [readForm(options, cells.frame), readVolumePlace(options)];
    const tolerance = readTolerance({ tolerance: options.tolerance ?? options.cells.tolerance });
    const order = readOrder(options) ?? orderFor(tolerance, cells.frame.aspects);

    function* plan() {
      yield* expectAgreement(
        place.cluster,
        { "the cells": [cells.frame, cells.count, basis.degree], "the order": order },
        form,
      );
      const opened = yield* openSum(place, { form, cells, basis, order, isSymmetric });
      return {
        ...opened,
        info: { ...opened.description, cells: cells.count, depth: cells.depth, degree: basis.degree },
      };
    }
    const { sum, workspace, description, info } = await runTimed(plan(), place);
    const line = new Line(workspace, "This plan has been disposed; create a new one.", place.cluster);

    function onOwnCells(source: unknown): Work<Series> {
      const { length } = inputOf(form).components;
      const sampler = readSource("source", source, cells.frame, undefined, length);
      if (!(source instanceof VolumeField)) return sampleCells(sampler, cells, basis, { cluster: place.cluster });
      if (cells.merged(source.series.cells) !== cells || source.series.basis.degree > basis.degree)
        throw new FarfieldError(
          "UNSUPPORTED",
          "source has finer cells or a higher degree than the plan; plan with it as cells.",
        );
      return source.series.width === length
        ? carriedOver(source.series, cells, basis)
        : sampleCells(sampler, cells, basis);
    }
    return {
      info,
      dispose: () => line.close(),
      apply: (source, runOptions = {}) =>
        line.join(() => {
          const [watch, sampling] = [
            readRunOptions(readObject("options", runOptions, RUN_OPTIONS)),
            onOwnCells(source),
          ];
          return async () => {
            const [start, timings] = [performance.now(), {}];
            const density = await run(sampling, watch);
            const series = await run(sum(density.coefficients), watch, timings);
            const warnings = [
              ...(source instanceof VolumeField ? source.info.warnings : []),
              ...meanWarnings(form, density, tolerance),
            ];
            const known = { ...description, warnings, timings, seconds: (performance.now() - start) / 1000 };
            return new VolumeField<PotentialInfo>(series, outputOf(form).components, tolerance, known);
          };
        }),
    };
  });
}

/**
 * Builds the lists and tables of a volume potential once, for many sources on the same cells.
 *
 * @example
 * ```ts
 * const plan = await createVolumePlan({ kernel: laplace3d(), cells: density });
 * const potential = await plan.apply(density);
 * plan.dispose();
 * ```
 */
export function createVolumePlan<Output extends string>(options: VolumePlanOptions<Output>): Promise<VolumePlan> {
  return planVolume(options, true);
}
