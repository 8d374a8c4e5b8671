import { expect, test } from "vitest";
import {
  createInterfaceOperator,
  flatInterfaceField,
  planeWaveCoefficients,
  roughInterface,
  scatterBeam,
} from "../dist/index.js";
import { interfaceOf, media, solids } from "./models.js";

const beam = { wave: "P", source: [0, -2], width: 1 };
const surface = { ...solids, vertices: interfaceOf(0.5, 10), method: "dense" };
const job = { ...surface, beam };
const refusal = (code: string, message: RegExp) => ({ code, message: expect.stringMatching(message) });

test.each([
  [{ media: [media[0]] }, "INVALID_ARGUMENT", /two solids/],
  [
    { media: [{ ...media[0], sSpeed: 0 }, media[1]] },
    "INVALID_ARGUMENT",
    /media\[0\].sSpeed is 0; both media must be solids/,
  ],
  [{ media: [media[0], { ...media[1], pSpeed: 3000 }] }, "INVALID_ARGUMENT", /media\[1\].pSpeed is 3000/],
  [{ frequency: -1 }, "INVALID_ARGUMENT", /frequency is -1/],
  [{ frequency: 1e6 }, "BAD_MESH", /too coarse.* 3330 Hz/],
  [{ frequency: 1e-3 }, "BAD_MESH", /merge its ends or raise the frequency/],
  [{ vertices: [0, 0, 1] }, "LENGTH_MISMATCH", /vertices/],
  [{ vertices: [0, 0, 0.1, 0] }, "INVALID_ARGUMENT", /at least 3/],
  [{ vertices: [0, 0, 0.1, Number.NaN, 0.2, 0] }, "NOT_FINITE", /vertices\[3\]/],
  [{ vertices: [0.2, 0, 0.1, 0, 0, 0] }, "BAD_MESH", /left to right/],
  [{ vertices: [0, 0, 0.1, 0, 0.1, 0, 0.2, 0] }, "BAD_MESH", /Segment 1 of vertices is 0 m long/],
  [{ vertices: [0, 0, 0.2, 0, 0.1, 0.1, 0.1, -0.1] }, "BAD_MESH", /segments 0 and 2 of vertices meet/],
  [{ vertices: [0, 0, 0.2, 0, 0.1, 0] }, "BAD_MESH", /segments 0 and 1 of vertices meet/],
  [{ vertices: new Float64Array(6404) }, "LIMIT_EXCEEDED", /at most 3200 segments/],
  [{ beam: { ...beam, source: [0, 2] } }, "INVALID_ARGUMENT", /second medium/],
  [{ beam: { ...beam, wave: "SH" } }, "INVALID_ARGUMENT", /beam.wave/],
  [{ beam: { ...beam, angleDegrees: 90 } }, "INVALID_ARGUMENT", /beam.angleDegrees is 90/],
  [{ beam: { ...beam, angle: 20 } }, "UNSUPPORTED", /angleDegrees/],
  [{ beam: { ...beam, width: 1e200 } }, "INVALID_ARGUMENT", /beam.width/],
  [{ method: "fft" }, "INVALID_ARGUMENT", /"rays"/],
  [{ tolerance: 1e-12 }, "INVALID_ARGUMENT", /tolerance/],
  [{ backend: "webgpu" }, "UNSUPPORTED", /backend/],
  [{ maxIterations: 2 }, "NOT_CONVERGED", /2 iterations/],
  [{ wavenumber: 2 }, "UNSUPPORTED", /"wavenumber"/],
])("scatterBeam refuses case %#", async (change, code, message) => {
  await expect(scatterBeam({ ...job, ...change })).rejects.toMatchObject(refusal(code, message));
});

test("fields take no targets, and refuse bad ones", async () => {
  const { fieldAt } = await scatterBeam(job);
  expect((await fieldAt([])).total).toHaveLength(0);
  await expect(fieldAt([0, 1, 2])).rejects.toMatchObject(refusal("LENGTH_MISMATCH", /targets/));
  await expect(fieldAt([0, 1e200])).rejects.toMatchObject(refusal("INVALID_ARGUMENT", /targets\[1\]/));
  const far = flatInterfaceField({ ...solids, beam, targets: [1e7, 1] });
  await expect(far).rejects.toMatchObject(refusal("LIMIT_EXCEEDED", /nearer targets/));
  const above = flatInterfaceField({ ...solids, beam: { ...beam, source: [0, 0] }, targets: [] });
  await expect(above).rejects.toMatchObject(refusal("INVALID_ARGUMENT", /z < 0/));
});

test("an operator refuses a vector of another length, and any after dispose", async () => {
  const operator = await createInterfaceOperator(surface);
  await expect(operator.apply([1, 2])).rejects.toMatchObject(refusal("LENGTH_MISMATCH", /give 80 numbers/));
  operator.dispose();
  await expect(operator.applyAdjoint(new Float64Array(80))).rejects.toMatchObject({ code: "PLAN_DISPOSED" });
});

test("profiles and coefficients refuse bad options", () => {
  const profile = { from: 0, to: 1, segments: 10, rmsHeight: 1, correlationLength: 1 };
  expect(() => roughInterface({ ...profile, to: 0 })).toThrow(/more than from/);
  expect(() => roughInterface({ ...profile, correlationLength: 0.01 })).toThrow(/cannot follow/);
  expect(() => roughInterface({ ...profile, segments: 1e9 })).toThrow(/segments/);
  expect(() => planeWaveCoefficients({ media })).toThrow(/wave is undefined/);
});
