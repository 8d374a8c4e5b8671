import { biotSavart3d, direct, evaluate } from "@farfield/fmm";
import { integrate } from "@farfield/numerics";
import { clouds, randomStrengths, relativeError, ringPairRate, seededRandom } from "@farfield/testing";
import { createVortexFlow, type Ring } from "@farfield/vortex";
import { stretchingOf } from "@farfield/vortex/internal";
import { type Experiment, type Finding, inRange, plain, whole } from "../experiment.js";
import { largestOf, sampler } from "../measure.js";
import { operatorFindings } from "./gumerov-operators.js";

/** The blobs' radius, and the core of the thin ring that is as fast. */
const [BLOB, CORE] = [(2 * Math.PI) / 1000, 9.966931e-3];

async function* errorFindings(count: number): AsyncGenerator<Finding> {
  const random = seededRandom(1);
  const [sources, vorticity, sample] = [
    clouds.cube(count, random),
    randomStrengths(3 * count, random),
    sampler(count, 1000),
  ];
  const problem = { kernel: biotSavart3d(), sources, vorticity, outputs: ["velocity", "gradient"] as const };
  const exact = await direct({ ...problem, targets: sample(sources) });
  async function errorsAt(order: number) {
    const found = await evaluate({ ...problem, scheme: "lamb-helmholtz", order, separation: 1, leafSize: count >> 8 });
    const gradient = sample(found.gradient);
    const traces = Array.from({ length: gradient.length / 9 }, (_, at) => {
      const own = gradient.subarray(9 * at, 9 * at + 9);
      return Math.abs(own[0] + own[4] + own[8]) / Math.hypot(...own);
    });
    const [own, expected] = [gradient, exact.gradient].map((each) => stretchingOf(each, sample(vorticity)));
    return {
      velocity: relativeError(sample(found.velocity), exact.velocity),
      stretching: relativeError(own, expected),
      trace: largestOf(traces),
    };
  }
  const [low, high] = [await errorsAt(12), await errorsAt(20)];
  for (const name of ["velocity", "stretching"] as const) {
    yield { quantity: `Order 12: error of the ${name}`, paper: "about 1e-5", ...inRange(low[name], { most: 1e-4 }) };
    yield { quantity: "The same ÷ that of order 20", ...inRange(low[name] / high[name], { least: 30 }, plain) };
  }
  yield { quantity: "Order 12: the gradient's trace ÷ its size", ...inRange(low.trace, { most: 1e-12 }) };
}

async function speedOf(quantity: string, ring: Omit<Ring, "radius">, expected: number): Promise<Finding> {
  const flow = createVortexFlow({
    rings: [{ radius: 1, ...ring }],
    timeStep: 1e-3,
    integrator: "euler",
    tolerance: 1e-8,
  });
  await flow.advance();
  const range = { least: expected - 1e-6, most: expected + 1e-6 };
  return { quantity, ...inRange(flow.rings[0].center[2] / flow.time, range, (speed) => speed.toFixed(7)) };
}

/** The largest error in a radius or a height, against two thin rings. */
async function pairError(circulations: readonly number[], count: number, steps: number): Promise<number> {
  const [timeStep, rate] = [5e-4, ringPairRate(circulations, CORE)];
  const rings = circulations.map((circulation, at) => ({
    radius: 1,
    circulation,
    count,
    coreRadius: BLOB,
    center: [0, 0, 0.1 * at],
  }));
  const flow = createVortexFlow({ rings, timeStep, highestMode: 5, tolerance: 1e-7 });
  let [thin, error]: [Float64Array, number] = [Float64Array.of(1, 0, 1, 0.1), 0];
  while (flow.step < steps) {
    await flow.advance();
    for (let part = 0; part < 4; part++) thin = await integrate("rk4", rate, thin, 0, timeStep / 4);
    const found = flow.rings.flatMap(({ radius, center }) => [radius, center[2]]);
    error = largestOf([error, ...found.map((value, at) => Math.abs(value - thin[at]))]);
  }
  return error;
}

export const gumerov: Experiment = {
  name: "gumerov",
  authors: "Gumerov and Duraiswami",
  title: "Efficient FMM accelerated vortex methods in three dimensions via the Lamb-Helmholtz decomposition",
  setUp: `Errors are those of 2¹⁵ vortices in a cube, at 1,000 of them. Rings have the radius 1. The paper's kernel makes a blob √2
times as wide as its results imply, so both widths are shown; the speeds to compare with are direct sums. Pairs of rings have 4,000
particles each, in place of 50,000, take 100 steps of 5e-4, and keep 11 Fourier modes. The times are on the
[performance page](performance.md#vortices).`,

  async *run(isQuick) {
    yield* operatorFindings();
    yield* errorFindings(isQuick ? 3000 : 2 ** 15);
    const blobs = { circulation: 1, count: isQuick ? 2000 : 10_000 };
    yield await speedOf("Speed of a ring of particles", { ...blobs, coreRadius: BLOB }, 0.5123137);
    yield await speedOf("The same with the printed kernel", { ...blobs, coreRadius: Math.SQRT2 * BLOB }, 0.484734);
    for (const [count, speed] of [
      [1000, 3.2666963],
      [10_000, 4.4179867],
    ].slice(0, isQuick ? 1 : 2))
      yield await speedOf(
        `Speed of a ring of ${whole(count)} filaments`,
        { circulation: 2 * Math.PI, count, elements: "filaments" },
        speed,
      );
    const [count, steps] = isQuick ? [1200, 2] : [4000, 100];
    yield {
      quantity: "Leapfrogging: error of the positions",
      paper: "6.2e-8",
      ...inRange(await pairError([1, 1], count, steps), { most: 1e-5 }),
    };
    if (!isQuick)
      yield {
        quantity: "Collision: error of the positions",
        paper: "1.2e-6",
        ...inRange(await pairError([1, -1], count, steps), { most: 1e-5 }),
      };
  },
};
