import { boxMesh, joinMeshes, sphereMesh } from "@farfield/mesh";
import { circlePoints, relativeError, sphereFarField, sphereScattered } from "@farfield/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { scatter, scatterPulse } from "../dist/index.js";

const [source, targets] = [[0.3, 0, 1.6], circlePoints(1.2, 12)];
const ball = {
  mesh: sphereMesh({ radius: 0.5, subdivisions: 2 }),
  source,
  highestWavenumber: 4,
  split: false,
  speedOfSound: 2,
  threads: 1,
};

describe("one pulse on a sphere", () => {
  const fractions = [];
  let [pulse] = [];
  beforeAll(async () => {
    pulse = await scatterPulse({ ...ball, onProgress: ({ fraction }) => fractions.push(fraction) });
  });

  test.each([0.5, 4])("has the series' near and far fields at the wavenumber %f", async (wavenumber) => {
    // The ball of the mesh's volume.
    const [tone, exact] = [
      await pulse.at({ wavenumber }),
      { radius: 0.4943, wavenumber, surface: "hard", incident: { position: source } },
    ];
    expect(relativeError((await tone.nearField(targets)).scattered, sphereScattered(exact, targets))).toBeLessThan(
      0.02,
    );
    expect(relativeError(await tone.farField(targets), sphereFarField(exact, targets))).toBeLessThan(0.02);
  });

  test("ends by itself, with rising progress, and refuses what it does not hold", async () => {
    expect([pulse.info.remainder < 1e-4, pulse.info.warnings, pulse.info.scheme]).toEqual([true, [], "optimal"]);
    expect([fractions, fractions.at(-1)]).toEqual([fractions.toSorted((a, b) => a - b), 1]);
    await expect(pulse.at({ frequency: 2 })).rejects.toThrow("at most the pulse's highest");
  });
});

describe("in an oblique flow", () => {
  const [mach, wavenumber] = [[0.3, -0.2, 0.2], 2];
  let [pulse, tone] = [];
  beforeAll(async () => {
    pulse = await scatterPulse({
      ...ball,
      mesh: sphereMesh({ radius: 0.5, subdivisions: 2, center: [0.1, 0.2, 0] }),
      highestWavenumber: 3,
      mach,
    });
    tone = await pulse.at({ wavenumber });
  });

  /** The spectrum of a signal over that of the source. */
  function spectrumOf(times, values) {
    const rate = wavenumber * ball.speedOfSound;
    const scale =
      (times[1] - times[0]) / (pulse.width * Math.sqrt(Math.PI) * Math.exp(-((rate * pulse.width) ** 2) / 4));
    return [Math.cos, Math.sin].map(
      (wave) => scale * values.reduce((sum, value, at) => sum + value * wave(rate * (times[at] - pulse.center)), 0),
    );
  }

  test("signals have the tone's spectrum, away from the body, on it and in it", async () => {
    const corners = [0, 1, 2].map((corner) => pulse.mesh.vertices.subarray(3 * pulse.mesh.triangles[corner]));
    const points = [
      ...targets,
      30,
      0,
      0,
      ...[0, 1, 2].map((axis) => (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3),
      0,
      0,
      0,
    ];
    const [{ times, values }, { total }] = [await pulse.signalsAt(points), await tone.nearField(points)];
    for (const [at, own] of values.slice(0, -1).entries())
      expect(relativeError(spectrumOf(times, own), total.subarray(2 * at, 2 * at + 2)), `${at}`).toBeLessThan(0.02);
    expect([Math.hypot(...values.at(-1)), Math.hypot(...total.subarray(-2))]).toEqual([0, 0]);
    const onWall = times.map((time) => pulse.valuesAt(time)[0]);
    expect(relativeError(spectrumOf(times, onWall), tone.values.subarray(0, 2))).toBeLessThan(1e-3);
  });

  test("the pressure is (1 + i M·∇/k) of the field", async () => {
    const [before, own, after] = await Promise.all(
      [-1e-3, 0, 1e-3].map(async (way) => (await tone.nearField(targets.map((x, at) => x + way * mach[at % 3]))).total),
    );
    const expected = own.map(
      (value, at) => value + ((at % 2 ? 1 : -1) * (after[at ^ 1] - before[at ^ 1])) / (2e-3 * wavenumber),
    );
    expect(relativeError(await tone.pressure(targets), expected)).toBeLessThan(1e-3);
  });

  test("on the wall, at its vertices too, the pressure is close to that a little way off", async () => {
    const wall = pulse.mesh.vertices.subarray(0, 36);
    const [near, far] = await Promise.all(
      [1.2, 1.4].map((factor) => tone.pressure(wall.map((x, at) => x + (factor - 1) * (x - [0.1, 0.2, 0][at % 3])))),
    );
    expect(
      relativeError(
        await tone.pressure(wall),
        near.map((value, at) => 2 * value - far[at]),
      ),
    ).toBeLessThan(0.15);
  });

  test("the far field is the limit of the near one", async () => {
    const [point, square] = [[3e3, -2e3, 1e3], 1 - Math.hypot(...mach) ** 2];
    const along = point.reduce((sum, x, axis) => sum + x * mach[axis], 0);
    const reach = Math.sqrt(along ** 2 + square * Math.hypot(...point) ** 2);
    const [[re, im], phase] = [await tone.farField(point), (wavenumber * (reach - along)) / square];
    const expected = [re * Math.cos(phase) - im * Math.sin(phase), re * Math.sin(phase) + im * Math.cos(phase)].map(
      (part) => part / reach,
    );
    expect(relativeError((await tone.nearField(point)).scattered, expected)).toBeLessThan(5e-3);
  });
});

test.runIf(process.env.FARFIELD_SWEEP)(
  "a box of twelve triangles is split, and agrees with the solver for one frequency",
  async () => {
    const [size, wavenumber] = [[0.8, 0.5, 0.3], 4];
    const pulse = await scatterPulse({ ...ball, mesh: boxMesh({ size }), highestWavenumber: wavenumber, split: true });
    const one = {
      mesh: boxMesh({ size, divisions: 6 }),
      surface: "hard",
      incident: { position: source },
      wavenumber,
      tolerance: 1e-3,
      threads: 1,
    };
    const [found, expected] = [
      await (await pulse.at({ wavenumber })).nearField(targets),
      await (await scatter(one)).nearField(targets),
    ];
    expect(relativeError(found.total, expected.total)).toBeLessThan(0.01);
  },
);

test("a solution that grows in a slit stops with its place", async () => {
  const boxes = [0, 0.302].map((depth) => ({
    name: `${depth}`,
    mesh: boxMesh({ size: [1, 1, 0.3], center: [depth / 10, 0, -depth], divisions: 2 }),
  }));
  await expect(scatterPulse({ ...ball, mesh: joinMeshes(boxes), highestWavenumber: 2 })).rejects.toMatchObject({
    code: "NOT_CONVERGED",
    message: expect.stringMatching(/grows by step \d+, most at \(.*, -0\.152?\); look there/),
  });
});

const small = { ...ball, mesh: sphereMesh({ radius: 0.5, subdivisions: 2 }), highestWavenumber: 1 };

test("a close source and a run that is cut off are warned of, and another pulse's state is refused", async () => {
  const saves = [];
  const own = { ...small, source: [0, 0, 0.55], maxSteps: 3 };
  const { info } = await scatterPulse({ ...own, onStep: (run) => saves.push(run.save()) });
  expect(info.warnings).toEqual([expect.stringContaining("too close"), expect.stringContaining("has not passed")]);
  await expect(scatterPulse({ ...own, source: [0.55, 0, 0] }, saves[1])).rejects.toThrow("another mesh, source");
});

test.each([
  [{ mesh: { ...small.mesh, triangles: small.mesh.triangles.subarray(3) } }, "BAD_MESH", "needs closed bodies"],
  [{ source: [0, 0, 0.1] }, "INVALID_ARGUMENT", "lies inside a body"],
  [{ highestFrequency: 3 }, "INVALID_ARGUMENT", "Both highestWavenumber and highestFrequency"],
  [{ highestWavenumber: 3000, split: true }, "LIMIT_EXCEEDED", "check the units"],
  [{ mach: [1, 0, 0] }, "INVALID_ARGUMENT", "The length of mach is 1"],
  [{ tolerance: 0.5 }, "INVALID_ARGUMENT", "tolerance is 0.5"],
])("bad input %# is refused with its cause", async (change, code, message) => {
  await expect(scatterPulse({ ...small, ...change })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});
