import { type Kernel, run } from "@farfield/core";
import { readObject, together } from "@farfield/fmm/internal";
import { readCellsFor, type VolumeFieldOptions } from "../field/create.js";
import { VolumeField } from "../field/field.js";
import { readSource, type Source } from "../field/source.js";
import { CELL_OPTIONS, expectAgreement, PLACE_OPTIONS, readForm, readVolumePlace } from "../request.js";
import { depthForRadians } from "../sum/open.js";
import { inputOf, outputOf, wavenumberOf } from "../tables/operator.js";
import { Adaptation } from "./adaptation.js";
import type { PotentialInfo } from "./plan.js";

/** The options of {@link volumePotential}. */
export interface VolumePotentialOptions<Output extends string = string> extends VolumeFieldOptions {
  /** Laplace's, Yukawa's, Helmholtz's, Maxwell's, Stokes's, Kelvin's or Biot and Savart's, in three dimensions. */
  readonly kernel: Kernel<string, Output>;
  /** The density of the kernel's first input. It counts as zero outside an open domain. */
  readonly source: Source;
  /** The kernel's first by default. */
  readonly output?: NoInfer<Output> | undefined;
}

/**
 * The integral of a kernel times a source over a box, as a field on that box. For `laplace3d()` it solves −Δu = source.
 * Its relative L2 error is at most the tolerance, or `info.warnings` says what was reached.
 *
 * @example
 * ```ts
 * const potential = await volumePotential({
 *   kernel: laplace3d(),
 *   source: (x, y, z) => Math.exp(-50 * (x * x + y * y + z * z)),
 *   domain: { min: [-1, -1, -1], max: [1, 1, 1] },
 *   tolerance: 1e-8,
 * });
 * potential.at([0, 0, 0, 0.5, 0, 0]);
 * ```
 */
export function volumePotential<Output extends string>(
  options: VolumePotentialOptions<Output>,
): Promise<VolumeField<PotentialInfo>> {
  return together(options, async () => {
    const [start, timings] = [performance.now(), {}];
    const given = readObject("options", options, ["kernel", "source", "output", ...CELL_OPTIONS, ...PLACE_OPTIONS]);
    const { resolution, inherited } = readCellsFor(given);
    const { frame, basis, tolerance, maxDepth } = resolution;
    const [form, place] = [readForm(given, frame), readVolumePlace(given)];
    const sampler = readSource("source", given.source, frame, given.parameters, inputOf(form).components.length);
    const waves = Math.abs(form.kernel.wavenumber?.re ?? 0) / wavenumberOf(form.kernel) || 0;
    const forWaves = Math.min(depthForRadians(form, frame, basis.degree / 3 / waves), maxDepth ?? Infinity);
    const minDepth = Math.max(resolution.minDepth, forWaves, depthForRadians(form, frame));

    const adaptation = new Adaptation({ ...resolution, minDepth, form, sampler, place });
    function* work() {
      yield* expectAgreement(
        place.cluster,
        { "the domain": frame, "the resolution": [tolerance, basis.degree, minDepth, maxDepth] },
        form,
      );
      return yield* adaptation.run();
    }
    const { potential, known } = await run(work(), place, timings);
    const warnings = [...inherited, ...known.warnings];
    const info = { ...known, warnings, timings, seconds: (performance.now() - start) / 1000 };
    return new VolumeField<PotentialInfo>(potential, outputOf(form).components, tolerance, info);
  });
}
