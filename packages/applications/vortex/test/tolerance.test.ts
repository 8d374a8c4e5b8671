// The promise of the tolerance, against the direct sum, which the tests of the elements check. `pnpm sweep` runs every case.
import { pickRows, relativeError, sampleIndices, seededRandom } from "@farfield/testing";
import { expect, test } from "vitest";
import { inducedVelocity } from "../dist/index.js";
import { systemsOf } from "./mixtures.js";

const isSweep = Boolean(process.env.FARFIELD_SWEEP);
const { particles, blobs, vortons, sources, filaments, panels, volumes, targets } = systemsOf(isSweep ? 12_000 : 1500);

const cases = {
  "particles, panels and filaments of four decades": { particles: blobs, filaments, panels, targets },
  "sources, dipoles and volumes": { particles: sources, volumes, targets },
  "vortons by the treecode": { particles: vortons, method: "treecode" },
  ...(isSweep && {
    "singular particles": { particles, method: "fmm" },
    "blobs of many sizes": { particles: blobs },
    vortons: { particles: vortons },
    "filaments at their own ends": { filaments, targets: filaments.ends },
    "filaments with cores": { filaments: { ...filaments, coreRadius: 0.01 }, targets },
    "panels at their vertices": { panels, targets: panels.mesh.vertices },
    "panels from afar": { panels, targets: targets.map((x) => 30 + x) },
    volumes: { volumes, targets },
    "everything on the particles": { particles: [blobs, sources], filaments, panels, volumes },
  }),
};

test.each(Object.entries(cases))("%s meet the tolerance", async (_, job) => {
  const outputs = ["velocity", "gradient"];
  const exact = await inducedVelocity({ ...job, outputs, method: "direct", tolerance: 1e-12 });
  const count = exact.velocity.length / 3;
  const sample = sampleIndices(count, 100, seededRandom(3));
  for (const tolerance of isSweep ? [1e-2, 1e-4, 1e-6, 1e-9, 1e-12] : [1e-5]) {
    for (const wanted of isSweep ? [["velocity"], outputs] : [outputs]) {
      const found = await inducedVelocity({ ...job, outputs: wanted, tolerance, allowDirect: false });
      const { interactions, warnings } = found.info;
      expect(interactions.m2l + interactions.m2p).toBeGreaterThan(0);
      expect(warnings).toEqual([]);
      for (const name of wanted) {
        const [own, expected] = [found, exact].map((result) =>
          pickRows(result[name], sample, exact[name].length / count),
        );
        expect(relativeError(found[name], exact[name]), `${name} at ${tolerance}`).toBeLessThan(tolerance);
        expect(relativeError(own, expected), `a sample's ${name} at ${tolerance}`).toBeLessThan(2 * tolerance);
      }
    }
  }
});
