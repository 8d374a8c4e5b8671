// The spherical heads that OpenMEEG publishes, against the analytic results that come with them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { leadField } from "@farfield/eeg";
import { columnOf } from "@farfield/heads";
import { readCoils, readDipoles, readElectrodes } from "@farfield/io";
import { readFileWith, readHeadFiles } from "@farfield/io/node";
import { potentialError, relativeError } from "@farfield/testing";
import { type Finding, inRange, percent } from "../experiment.js";

export async function* openMeegHeads(folder: string): AsyncIterable<Finding> {
  const pathOf = (head: string, file: string) => join(folder, "heads", head, file);
  const [exactEeg, exactMeg] = ["eeg_head3_analytic.txt", "meg_analytic.txt"].map((file) =>
    Float64Array.from(readFileSync(pathOf("Head3", file), "utf8").trim().split(/\s+/), Number),
  );
  const { coils } = await readFileWith(readCoils, pathOf("Head3", "Head3.squids"));
  for (const [name, most] of [
    ["Head3", 0.012],
    ["HeadNNa3", 0.02],
  ] as const) {
    const own = (extension: string) => pathOf(name, `${name}.${extension}`);
    const { head } = await readHeadFiles(own("geom"), own("cond"));
    const [dipoles, { positions }] = [
      await readFileWith(readDipoles, own("dip")),
      await readFileWith(readElectrodes, own("patches")),
    ];
    const { eeg, meg, sources } = await leadField({ head, dipoles, electrodes: positions, coils });
    const errorsOf = (found: Float64Array, exact: Float64Array, errorOf: typeof potentialError, count: number) =>
      Array.from({ length: count }, (_, dipole) =>
        errorOf(columnOf(found, sources, dipole), columnOf(exact, sources, dipole)),
      );
    const errors = errorsOf(eeg, exactEeg, potentialError, sources);
    yield { quantity: `OpenMEEG's ${name}: EEG of its six dipoles`, farfield: errors.map(percent).join(", ") };
    yield { quantity: "… the deepest", ...inRange(errors[0], { most }, percent) };
    yield {
      quantity: "… MEG of the first five",
      farfield: errorsOf(meg, exactMeg, relativeError, 5).map(percent).join(", "),
    };
    const silent = Math.hypot(...columnOf(meg, sources, 5)) / Math.hypot(...columnOf(exactMeg, sources, 3));
    yield {
      quantity: "… MEG of the radial one, which is 0, ÷ that of the fourth",
      ...inRange(silent, { most: 0.005 }, percent),
    };
  }
}
