import { FarfieldError, run } from "@farfield/core";
import { expect } from "@farfield/fmm/internal";
import { addProduct, addTransposedProduct } from "@farfield/solver-bem/internal";
import { potentialLayer } from "./formulations/equations.js";
import { Forward, type LinearMap } from "./forward.js";
import { addPrimaryField, electrodeRows, readCoils, volumeField } from "./sensors.js";
import type { LeadField, LeadFieldOptions } from "./types.js";

/**
 * Solves the forward problem: what each electrode and each MEG sensor gets from each source.
 *
 * @example
 * ```ts
 * const head = nestedHead([{ mesh: sphereMesh({ radius: 0.1 }), conductivity: 0.33 }]);
 * const dipoles = { positions: [0, 0, 0.05], moments: [0, 0, 1e-8] };
 * const { eeg } = await leadField({ head, dipoles, electrodes: [0, 0, 0.1, 0.1, 0, 0] });
 * ```
 */
export function leadField(options: LeadFieldOptions): Promise<LeadField> {
  return Forward.run(options, ["electrodes", "coils", "reciprocity"], async (job) => {
    const {
      model,
      sources,
      equations: { space },
    } = job;
    const { rows, warnings } = electrodeRows(options.electrodes ?? [], model, space);
    const coils = readCoils(options.coils ?? { positions: [], orientations: [] });
    const electrodeCount = rows.first.length - 1;
    const count = electrodeCount + coils.count;
    if (count === 0)
      throw new FarfieldError("INVALID_ARGUMENT", "There are no sensors; give at least one electrode or coil.");
    const { reciprocity = count < sources.count } = options;
    expect(typeof reciprocity === "boolean", "reciprocity", reciprocity, "give true or false");
    job.warnings.push(...warnings);

    const [volume, [, size]] = [
      coils.count > 0 && job.mapOf(volumeField(coils, model, space)),
      potentialLayer(model, space),
    ];
    const reading: LinearMap = async (x, isTransposed) => {
      if (isTransposed) {
        const ofCoils = x.subarray(electrodeCount);
        return addTransposedProduct(
          rows,
          x,
          volume && ofCoils.some(Boolean) ? await volume(ofCoils, true) : new Float64Array(size),
        );
      }
      const readings = addProduct(rows, x, new Float64Array(count));
      if (volume) readings.set(await volume(x, false), electrodeCount);
      return readings;
    };
    const { values, info } = await job.read(count, reading, reciprocity);
    const [eeg, meg] = [values.slice(0, electrodeCount * sources.count), values.slice(electrodeCount * sources.count)];
    await run(addPrimaryField(coils, sources, meg), { signal: job.choices.signal });
    const lost = meg.findIndex((value) => !Number.isFinite(value));
    if (lost >= 0)
      throw new FarfieldError(
        "OVERFLOW",
        `A coil of sensor ${Math.floor(lost / sources.count)} (counted from 0) lies on a source; move it away.`,
      );
    return { eeg, meg, sources: sources.count, info: info() };
  });
}
