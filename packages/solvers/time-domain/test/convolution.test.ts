import { besselI, besselK, gaussLegendre } from "@farfield/numerics";
import { number, over, plus, scaled, times } from "@farfield/numerics/internal";
import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { expect, test } from "vitest";
import { convolutionWeights, solveWaves2d } from "../dist/index.js";
import { FourierTransform } from "../dist/internal.js";

const ringOf = (count, radius, [x, y] = [0, 0]) =>
  Array.from({ length: count }, (_, at) => (2 * Math.PI * at) / count).flatMap((angle) => [
    x + radius * Math.cos(angle),
    y + radius * Math.sin(angle),
  ]);
const bell = (time) => Math.exp(-((time - 4) ** 2));
const sampled = (signal, steps, timeStep) => Array.from({ length: steps }, (_, step) => signal(step * timeStep)).flat();
const common = { speedOfSound: 1, threads: 1 };

test.each([1, 2, 7, 60, 98])("the transform of length %i is the plain sum", (length) => {
  const values = randomStrengths(2 * length, seededRandom(length));
  const plain = values.map((_, at) => {
    let sum = 0;
    for (let n = 0; n < length; n++) {
      const angle = (-2 * Math.PI * n * (at >> 1)) / length - ((at % 2) * Math.PI) / 2;
      sum += values[2 * n] * Math.cos(angle) - values[2 * n + 1] * Math.sin(angle);
    }
    return sum;
  });
  expect(relativeError(new FourierTransform(length).apply(values.slice(), -1), plain)).toBeLessThan(1e-13);
});

test("the weights of s are the backward difference, and those of 1/s are Δt·(1 − 3⁻ⁿ⁻¹)", () => {
  const ofSlope = convolutionWeights({ transform: (s) => s, timeStep: 0.5, count: 5 });
  expect(relativeError(ofSlope, [3, -4, 1, 0, 0])).toBeLessThan(1e-11);
  const ofIntegral = convolutionWeights({ transform: (s) => over(number(1), s), timeStep: 0.5, count: 101 });
  const exact = ofIntegral.map((_, n) => 0.5 * (1 - 3 ** (-n - 1)));
  expect(relativeError(ofIntegral, exact)).toBeLessThan(1e-11);
});

test("without walls, a charge and a dipole give their retarded integrals, at the second order", async () => {
  // ∫ q(t − r·cosh u) du/2π, and its derivative by the source's place.
  const { nodes, weights } = gaussLegendre(60, 0, 3);
  const exactAt = (time) =>
    nodes.reduce((sum, u, at) => {
      const [first, second] = [time - (2 * Math.cosh(u)) / 2, time - (3 * Math.cosh(u)) / 2];
      const ofDipole = (-2 * (second - 4) * bell(second) * Math.cosh(u)) / 2;
      return sum + (weights[at] * (bell(first) + 0.7 * ofDipole)) / (2 * Math.PI);
    }, 0);
  const errors = [];
  for (const steps of [100, 200]) {
    const timeStep = 8 / steps;
    const sources = [
      { position: [2, 0], charge: sampled(bell, steps, timeStep) },
      { position: [0, -3], dipole: sampled((time) => [5 * bell(time), 0.7 * bell(time)], steps, timeStep) },
    ];
    const { pressures, info } = await solveWaves2d({ sources, targets: [0, 0], speedOfSound: 2, timeStep, steps });
    errors.push(relativeError(pressures[0], sampled(exactAt, steps, timeStep)));
    expect(info.warnings).toEqual([]);
  }
  expect(errors[1]).toBeLessThan(2e-3);
  expect(errors[0] / errors[1]).toBeCloseTo(4, 0);
});

test("the tolerance holds for a rough signal far away, though most frequencies are left out", async () => {
  const [steps, timeStep] = [150, 0.5];
  const charge = randomStrengths(steps, seededRandom(1));
  const transform = (s) => scaled(besselK(0, scaled(s, 40)), 1 / (2 * Math.PI));
  const weights = convolutionWeights({ transform, timeStep, count: steps });
  const marched = charge.map((_, n) => charge.reduce((sum, q, k) => sum + (k > n ? 0 : q * weights[n - k]), 0));
  for (const tolerance of [1e-2, 1e-6]) {
    const sources = [{ position: [0, 0], charge }];
    const { pressures, info } = await solveWaves2d({
      ...common,
      sources,
      targets: [40, 0],
      timeStep,
      steps,
      tolerance,
    });
    expect(relativeError(pressures[0], marched)).toBeLessThan(tolerance);
    expect(info.frequencies).toBeLessThan(steps / 3);
  }
});

/** The Laplace transform of the field of a source at (b, 0) beside the rigid unit circle, less the direct wave. */
function echoOf(s, b, [x, y], isRadialDipole) {
  const [r, angle] = [Math.hypot(x, y), Math.atan2(y, x)];
  const slopeOfK = (n, z) => scaled(plus(besselK(n - 1, z), besselK(n + 1, z)), -0.5);
  let sum = number(0);
  for (let n = 0; n < 14; n++) {
    const ratio = over(scaled(plus(besselI(n - 1, s), besselI(n + 1, s)), 0.5), slopeOfK(n, s));
    const source = isRadialDipole ? times(s, slopeOfK(n, scaled(s, b))) : besselK(n, scaled(s, b));
    const term = times(times(ratio, source), besselK(n, scaled(s, r)));
    sum = plus(sum, scaled(term, (-(n ? 2 : 1) * Math.cos(n * angle)) / (2 * Math.PI)));
  }
  return sum;
}

test.each([
  ["a charge a radius from the wall, heard close to it", "charge", 2, [-0.6, 0.83]],
  ["a charge a fifth of a panel from the wall", "charge", 1.02, [0, 3]],
  ["a dipole a panel from the wall", "dipole", 1.1, [-2, 2]],
])("a circle's echo is that of the series: %s", async (_, kind, b, targets) => {
  const [steps, timeStep] = [24, 0.5];
  const signal = sampled((time) => bell(2 + time / 2), steps, timeStep);
  const sources = [{ position: [b, 0], [kind]: kind === "charge" ? signal : signal.flatMap((value) => [value, 0]) }];
  const problem = { ...common, sources, targets, timeStep, steps, tolerance: 1e-3 };
  const [free] = (await solveWaves2d(problem)).pressures;
  const [whole] = (await solveWaves2d({ ...problem, outlines: [ringOf(64, 1.0008)] })).pressures;
  const transform = (s) => echoOf(s, b, targets, kind === "dipole");
  const weights = convolutionWeights({ transform, timeStep, count: steps });
  const exact = signal.map((_, n) => signal.reduce((sum, q, k) => sum + (k > n ? 0 : q * weights[n - k]), 0));
  const echo = whole.map((value, at) => value - free[at]);
  expect(relativeError(echo, exact)).toBeLessThan(0.01);
});

const small = {
  ...{ ...common, outlines: [ringOf(24, 1)], targets: [-3, 1], timeStep: 0.6, steps: 20 },
  sources: [{ position: [2, 0], charge: sampled((time) => bell(time / 2), 20, 0.6) }],
};

test("among two bodies, source and target may change places, in any units and with outlines either way round", async () => {
  const outlines = [ringOf(32, 1), ringOf(24, 0.5, [0, 2])];
  const [there] = (await solveWaves2d({ ...small, outlines })).pressures;
  const moved = (points) => points.map((value) => 1e-3 * value + 7);
  const reversed = (points) => points.map((_, at) => points[points.length - 1 - (at ^ 1)]);
  const { pressures } = await solveWaves2d({
    ...{ ...small, timeStep: 0.6e-3 / 343, speedOfSound: undefined, targets: moved([2, 0]) },
    outlines: outlines.map((outline) => moved(reversed([...outline, outline[0], outline[1]]))),
    sources: [{ ...small.sources[0], position: moved(small.targets) }],
  });
  expect(relativeError(pressures[0], there)).toBeLessThan(3e-3);
  expect(relativeError((await solveWaves2d(small)).pressures[0], there)).toBeGreaterThan(0.02);
});

test.runIf(process.env.FARFIELD_SWEEP)("fast sums give the history of plain ones", async () => {
  const problem = { ...small, outlines: [ringOf(200, 1)], tolerance: 1e-6 };
  const [plain, fast] = [await solveWaves2d(problem), await solveWaves2d({ ...problem, allowDirect: false })];
  expect([plain.info.schemes, fast.info.schemes.includes("direct")]).toEqual([["direct"], false]);
  expect(relativeError(fast.pressures[0], plain.pressures[0])).toBeLessThan(1e-6);
});

test("the tolerance holds with walls too", async () => {
  const heardAt = async (tolerance) => (await solveWaves2d({ ...small, tolerance })).pressures[0];
  const exact = await heardAt(1e-6);
  for (const tolerance of [1e-2, 1e-4]) expect(relativeError(await heardAt(tolerance), exact)).toBeLessThan(tolerance);
});

test("silence stays silent, and one step is enough", async () => {
  const { pressures, info } = await solveWaves2d({ ...small, steps: 1, sources: [{ position: [2, 0], charge: [0] }] });
  expect([[...pressures[0]], info.frequencies, info.warnings]).toEqual([[0], 0, []]);
});

test("a signal that is too sharp for the step and the panels gets warnings", async () => {
  const sources = [{ position: [2, 0], charge: sampled((time) => Number(time === 0), 20, 1) }];
  const { warnings } = (await solveWaves2d({ ...small, sources, timeStep: 0.05 })).info;
  expect(warnings.join()).toMatch(/out of phase.*only 0\.85 panels.*timeStep of 0\.10 or more/);
});

test("a square of four panels is warned of, however slow the signal", async () => {
  const sources = [{ position: [2, 0], charge: sampled((time) => Math.sin(time / 200) ** 3, 20, 10) }];
  const square = { outlines: [[0, 0, 1, 0, 1, 1, 0, 1]], sources, targets: [3, 3], speedOfSound: 1 };
  const { warnings } = (await solveWaves2d({ ...square, timeStep: 10, steps: 20 })).info;
  expect(warnings).toEqual([expect.stringContaining("over 1/12 of its outline")]);
});

test("progress rises to 1, and a signal stops the run", async () => {
  const fractions = [];
  await solveWaves2d({ ...small, onProgress: ({ fraction }) => fractions.push(fraction) });
  expect([fractions.at(-1), fractions.length > 10]).toEqual([1, true]);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  const controller = new AbortController();
  const onProgress = ({ fraction }) => fraction > 0.3 && controller.abort();
  await expect(solveWaves2d({ ...small, onProgress, signal: controller.signal })).rejects.toMatchObject({
    code: "ABORTED",
  });
});

const from = (position, more = {}) => ({ sources: [{ ...small.sources[0], position, ...more }] });

test.each([
  [{ timeStep: 0 }, "INVALID_ARGUMENT", /timeStep is 0/],
  [{ tolerance: 1e-9 }, "INVALID_ARGUMENT", /1e-6 to 1e-2/],
  [{ speed: 1 }, "UNSUPPORTED", /"speed"/],
  [{ backend: "webgpu" }, "UNSUPPORTED", /processor/],
  [{ steps: 21 }, "LENGTH_MISMATCH", /sources\[0\]\.charge is 20; give 1 for each of the 21 steps/],
  [{ steps: 1e9 }, "LIMIT_EXCEEDED", /1000000000 steps/],
  [{ outlines: [{ length: 1e9 }] }, "LIMIT_EXCEEDED", /corners in outlines/],
  [{ sources: [] }, "INVALID_ARGUMENT", /at least one/],
  [{ targets: [] }, "INVALID_ARGUMENT", /at least one/],
  [from([2, 0], { charge: undefined }), "INVALID_ARGUMENT", /a charge, a dipole or both/],
  [from([2, 0], { charge: new Array(20).fill(Number.NaN) }), "NOT_FINITE", /sources\[0\]\.charge/],
  [from([0.9, 0]), "INVALID_ARGUMENT", /sources\[0\]\.position is \(0.9, 0\), inside a body/],
  [from([1, 0]), "INVALID_ARGUMENT", /on outlines\[0\]/],
  [{ targets: [3, 3, 0, 0] }, "INVALID_ARGUMENT", /Point 1 of targets .* inside/],
  [{ outlines: ringOf(24, 1) }, "INVALID_ARGUMENT", /for each body/],
  [{ outlines: [[0, 0, 1, 1]] }, "BAD_MESH", /no area/],
  [{ outlines: [[0, 0, 1, 1, 1, 0, 0, 2]] }, "BAD_MESH", /meets itself/],
  [{ outlines: [ringOf(24, 1), ringOf(24, 1)] }, "BAD_MESH", /meets outlines\[1\]/],
  [{ outlines: [ringOf(24, 1), ringOf(24, 0.5)] }, "BAD_MESH", /outlines\[1\] is inside/],
])("bad waves are refused: %#", async (change, code, message) => {
  await expect(solveWaves2d({ ...small, ...change })).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test.each([
  [{ transform: 1 }, /transform is 1/],
  [{ transform: () => 1 }, /result of transform at s/],
  [{ count: 1e9 }, /at most 262144/],
])("bad weights are refused: %#", (change, message) => {
  expect(() => convolutionWeights({ transform: (s) => s, timeStep: 1, count: 4, ...change })).toThrow(message);
});
