import { run, type Work } from "@farfield/core";
import { readObject, together } from "@farfield/fmm/internal";
import {
  CELL_OPTIONS,
  type CellOptions,
  expectAgreement,
  PLACE_OPTIONS,
  readResolution,
  readVolumePlace,
  type VolumeRunOptions,
} from "../request.js";
import { type FieldInfo, VolumeField } from "./field.js";
import type { Domain } from "./frame.js";
import { byTail, depthWarning, Refiner, resolve, tailsOf, worstOf } from "./refinement.js";
import type { Samples } from "./sampling.js";
import { normsOf } from "./series.js";
import { componentsOf, readSource, type Source } from "./source.js";

/** The options of {@link volumeField}. */
export interface VolumeFieldOptions extends Omit<CellOptions, "domain">, VolumeRunOptions {
  /** Needed unless the source is a field, which brings its own, and its boundary. */
  readonly domain?: Domain | undefined;
  /** With one component it is a scalar, with two a complex number, and with three a vector. */
  readonly source: Source;
}

/** The cells that some options ask for. A source that is a field brings its domain and its warnings. */
export function readCellsFor(given: Readonly<Record<string, unknown>>) {
  const own = given.source instanceof VolumeField ? given.source : undefined;
  const frame = { domain: given.domain ?? own?.domain, boundary: given.boundary ?? own?.boundary };
  return { resolution: readResolution({ ...given, ...frame }), inherited: own?.info.warnings ?? [] };
}

/**
 * A function as a field. Cells are split until their last coefficients are below the tolerance times its largest value.
 *
 * @example
 * ```ts
 * const density = await volumeField({ source: "exp(-50*r^2)", domain: { min: [-1, -1, -1], max: [1, 1, 1] } });
 * const [charge] = density.integral();
 * ```
 */
export function volumeField(options: VolumeFieldOptions): Promise<VolumeField> {
  return together(options, async () => {
    const given = readObject("options", options, ["source", ...CELL_OPTIONS, ...PLACE_OPTIONS]);
    const [{ resolution, inherited }, place] = [readCellsFor(given), readVolumePlace(given)];
    const [{ frame, basis, tolerance, minDepth, maxDepth }, { cluster }] = [resolution, place];
    const sampler = readSource("source", given.source, frame, given.parameters);
    const refiner = new Refiner(resolution, sampler.width * basis.size);
    function* work(): Work<Samples> {
      yield* expectAgreement(cluster, {
        "the domain": frame,
        "the resolution": [tolerance, basis.degree, minDepth, maxDepth],
      });
      return yield* resolve(
        sampler,
        { cells: refiner.start(frame, [sampler]), basis },
        { refiner, cluster },
        byTail(tolerance),
      );
    }
    const samples = await run(work(), place);
    const [{ error }, isRough] = [tailsOf(samples), byTail(tolerance)(samples)];
    const fallsShort = error > tolerance && samples.cells.leaves.some((_, cell) => isRough(cell));
    const own = fallsShort
      ? [depthWarning("source", samples.cells, worstOf(normsOf(samples, "tail")), error, tolerance)]
      : [];
    const components = given.source instanceof VolumeField ? given.source.components : componentsOf(sampler.width);
    return new VolumeField<FieldInfo>(samples, components, tolerance, {
      estimatedError: error,
      warnings: [...inherited, ...own],
    });
  });
}
