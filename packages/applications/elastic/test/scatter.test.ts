import { relativeError } from "@farfield/testing";
import { expect, test } from "vitest";
import { flatInterfaceField, roughInterface, scatterBeam } from "../dist/index.js";
import { interfaceOf, lineAt, media, solids } from "./models.js";

const beam = { wave: "P", source: [0, -2], width: 1.2, angleDegrees: 5 } as const;
const job = { ...solids, beam, vertices: interfaceOf(5, 120), method: "dense", threads: 1 } as const;
const flat = await scatterBeam(job);

test("a flat interface gives the wavenumber integral on both sides, near it, and on its vertices and midpoints", async () => {
  const depths = [-2, -0.02, -1e-12, 0, 1e-12, 0.02, 2];
  const targets = depths.flatMap((z) => lineAt(z, 1.5, 25));
  const [found, exact] = [await flat.fieldAt(targets), await flatInterfaceField({ ...solids, beam, targets })];
  for (const [line, z] of depths.entries()) {
    const [own, reference] = [found, exact].map(({ scattered }) => scattered.subarray(100 * line, 100 * line + 100));
    expect(relativeError(own, reference), `z = ${z}`).toBeLessThan(0.02);
  }
  expect(found.medium).toEqual(exact.medium);
  expect(flat.info.warnings).toEqual([]);
});

test("a tilted interface of uneven segments gives the turned field of an S beam, in other units", async () => {
  const [cos, sin, unit] = [Math.cos(0.3), Math.sin(0.3), 1e-3];
  const turned = (points: number[]) => points.map((x, at) => unit * (cos * x + (at & 1 ? -sin : sin) * points[at ^ 1]));
  const uneven = lineAt(0, 5, 111).map((x) => x - 0.5 * Math.sin((Math.PI * x) / 5));
  const own = { wave: "S", source: [0, -2], width: 1.2 } as const;
  const { fieldAt } = await scatterBeam({
    ...{ ...job, frequency: solids.frequency / unit, vertices: turned(uneven) },
    beam: { ...own, source: turned([0, -2]), width: 1.2 * unit, angleDegrees: (0.3 * 180) / Math.PI, amplitude: unit },
  });
  const targets = [...lineAt(-1, 1.5), ...lineAt(1, 1.5)];
  const { scattered } = await flatInterfaceField({ ...solids, beam: own, targets });
  const exact = scattered.map((u, at) => unit * (cos * u + (at & 2 ? -sin : sin) * scattered[at ^ 2]));
  expect(relativeError((await fieldAt(turned(targets))).scattered, exact)).toBeLessThan(0.02);
});

test("a rough interface between equal solids leaves the beam alone", async () => {
  const equal = { ...solids, media: [media[0], media[0]] };
  const { fieldAt } = await scatterBeam({ ...job, ...equal, vertices: interfaceOf(3.5, 90, 0.25) });
  const targets = [...lineAt(-1, 2), ...lineAt(0, 2), ...lineAt(1.5, 2)];
  const exact = await flatInterfaceField({ ...equal, beam, targets });
  expect(relativeError((await fieldAt(targets)).total, exact.total)).toBeLessThan(0.02);
});

test("displacement and traction are those of the exact field, in metres and pascals", async () => {
  const [points, step] = [Array.from(flat.midpoints.subarray(100, 140)), 1e-5];
  const moved = (dx: number, dz: number) => points.map((x, at) => x + (at & 1 ? dz + 1e-12 : dx));
  const { total } = await flatInterfaceField({
    ...solids,
    beam,
    targets: [moved(0, 0), moved(step, 0), moved(0, step)].flat(),
  });
  const [here, right, above] = [0, 80, 160].map((first) => total.subarray(first, first + 80));
  const [mu, modulus] = [media[1].sSpeed, media[1].pSpeed].map((speed) => media[1].density * speed ** 2);
  const traction = here.map((u, at) => {
    const [byZ, otherByX] = [(above[at] - u) / step, (right[at ^ 2] - here[at ^ 2]) / step];
    return at & 2 ? modulus * byZ + (modulus - 2 * mu) * otherByX : mu * (byZ + otherByX);
  });
  expect(relativeError(flat.displacement.subarray(200, 280), here)).toBeLessThan(0.02);
  expect(relativeError(flat.traction.subarray(200, 280), traction)).toBeLessThan(0.02);
});

const small = { ...job, tolerance: 1e-2 };

test("segments that shrink a hundredfold take few more iterations", async () => {
  const even = interfaceOf(1.5, 44);
  const graded = even.map((x) => x - (1.485 / Math.PI) * Math.sin((Math.PI * x) / 1.5));
  const [plain, { info }] = [
    await scatterBeam({ ...job, vertices: even }),
    await scatterBeam({ ...job, vertices: graded }),
  ];
  expect(info.iterations).toBeLessThan(3 * plain.info.iterations);
});

test("points under an overhang and beyond the ends are in the right medium", async () => {
  const vertices = [-1, 0, 0.5, 0, -0.5, 1, 1, 1].map((x) => x / 20);
  const { fieldAt } = await scatterBeam({ ...small, vertices });
  const { medium } = await fieldAt([0, -1, 0, 0.2, 0, 0.8, 0, 2, -9, 0.5, 9, 0.5].map((x) => x / 20));
  expect([...medium]).toEqual([0, 1, 0, 1, 1, 0]);
});

test.each([
  [{ vertices: interfaceOf(5, 45) }, /too coarse.* up to 1500 Hz; give vertices at most 0.111 m apart/],
  [{ vertices: interfaceOf(1.5, 30) }, /truncates the beam.* left end[\s\S]*right end/],
  [{ vertices: interfaceOf(1, 20), beam: { ...beam, source: [30, -2] } }, /misses the interface/],
  [{ vertices: interfaceOf(3, 60), beam: { ...beam, source: [0, -0.5], angleDegrees: 40 } }, /jumps by \d+%/],
])("a doubtful set-up gets a warning: %#", async (change, warning) => {
  const { info } = await scatterBeam({ ...small, ...change });
  expect(info.warnings.join("\n")).toMatch(warning);
});

test("progress rises to 1, and a signal stops the solve", async () => {
  const own = { ...small, vertices: interfaceOf(1, 20), method: undefined };
  const fractions: number[] = [];
  await scatterBeam({ ...own, onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
  const stop = new AbortController();
  const onProgress = ({ stage }: { stage: string }) => stage === "solve" && stop.abort();
  await expect(scatterBeam({ ...own, signal: stop.signal, onProgress })).rejects.toMatchObject({ code: "ABORTED" });
});

test("a rough profile has its height and correlation, and does not depend on the sampling", () => {
  const profile = { from: 0, to: 8000, segments: 8000, rmsHeight: 0.3, correlationLength: 2, seed: 5 };
  const heights = roughInterface(profile).filter((_, at) => at & 1);
  const covariance = (lag: number) => heights.reduce((sum, z, at) => sum + z * (heights[at + lag] ?? 0), 0) / 8000;
  expect(Math.sqrt(covariance(0)) / 0.3).toBeCloseTo(1, 1);
  expect(covariance(2) / covariance(0)).toBeCloseTo(1 / Math.E, 1);
  expect(roughInterface({ ...profile, to: 10, segments: 30 })[31]).toBeCloseTo(heights[5], 12);
  expect(roughInterface({ ...profile, to: 10, seed: 6 })[1]).not.toBe(heights[0]);
});
