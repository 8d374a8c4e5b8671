import { wasmBackend } from "@farfield/backend-wasm";
import { runSync } from "@farfield/core";
import { joinMeshes, sphereMesh } from "@farfield/mesh";
import { minus, pointAt } from "@farfield/mesh/internal";
import { lagrangeScheme } from "@farfield/solver-time-domain";
import {
  BLOCK,
  Boxes,
  Field,
  gridAround,
  LAG,
  LEVEL,
  Model,
  nodeCountOf,
  Relay,
  readSettings,
  routesOf,
  Sources,
  TARGET_LENGTH,
  treeOn,
  writeNodes,
} from "@farfield/solver-time-domain/internal";
import { relativeError, seededRandom } from "@farfield/testing";
import { type Experiment, type Finding, inRange, percent, plain, whole } from "../experiment.js";
import { largestOf, meanOf, slopeOf } from "../measure.js";
import { ball, convectedWay, onSphere, pulseOn, totalAround } from "./hu-bodies.js";

const FINENESS = { band: Math.PI / 5, order: 4 };

/** A grid's samples of some sources, with their delay and decay put back, against the convected waves themselves. */
function restoringError(speed: number): number {
  const [random, mach] = [seededRandom(1), [speed, 0, 0]];
  const sources = Array.from({ length: 5 }, (_, at) => ({
    position: [3, 0, 0].map((x) => x + random()),
    signal: (time: number) => Math.sin(time + at),
  }));
  const model = new Model(readSettings({ mesh: ball(2), speedOfSound: 1, timeStep: 0.3, mach, sources }));
  const rows = new Float64Array(TARGET_LENGTH * nodeCountOf(4));
  writeNodes(gridAround(model.frame.placeOf([3.5, 0.5, 0.5]), [0, 0, 0], 9, [model.targets.rows]), 4, rows);
  const restored = model.incidentAt({ rows }, 100).map((sample, node) => sample / rows[TARGET_LENGTH * node + LEVEL]);
  const exact = restored.map((_, node) => {
    const place = pointAt(rows, (TARGET_LENGTH / 3) * node);
    const time = 0.3 * (100 - rows[TARGET_LENGTH * node + LAG] - model.frame.leadAt(place));
    return sources.reduce((sum, { position, signal }) => {
      const { reach, delay } = convectedWay(mach, minus(model.frame.pointOf(place), pointAt(position, 0)));
      return sum + signal(time - delay) / (4 * Math.PI * reach);
    }, 0);
  });
  return relativeError(restored, exact);
}

/** What one ball, half a wavelength across and with a random phase on each element, sends to another. */
function heardWith(order: number | undefined, garbage = 0): number[] {
  const balls = [0, 4].map((x) => ({
    name: `${x}`,
    mesh: sphereMesh({ radius: 0.5, subdivisions: 2, center: [x, 0, 0] }),
  }));
  const model = new Model(readSettings({ mesh: joinMeshes(balls), speedOfSound: 1, timeStep: 0.1, mach: [0, 0.2, 0] }));
  const [sources, workspace, random] = [new Sources(model.panels, []), wasmBackend().open(1), seededRandom(2)];
  const relay = order ? runSync(Relay.survey(sources, { ...FINENESS, order })) : undefined;
  const field = runSync(Field.plan(workspace, sources, model.targets, model.stencils, relay));
  const [{ history }, { originals }, heard] = [field, model.panels, [] as number[]];
  const phases = Float64Array.from(originals, () => 2 * Math.PI * random());
  for (let step = 0; step < 80; step++) {
    for (let row = 0; garbage && row < history.rows; row++)
      for (let ahead = 1; ahead < BLOCK; ahead++)
        for (const copy of [0, history.length])
          history.values[history.startOf(row) + copy + ((step + ahead) % history.length)] = garbage;
    const past = runSync(field.past());
    if (step >= 64) heard.push(...past.filter((_, panel) => originals[panel] >= 320));
    history.put(phases.map((phase, panel) => (originals[panel] < 320 ? Math.sin((Math.PI / 10) * step + phase) : 0)));
  }
  workspace.dispose();
  return heard;
}

/** Points all over a sphere, a step apart, with their routes. */
function routesOn(count: number) {
  const radius = Math.sqrt(count / (4 * Math.PI));
  const points = new Float64Array(3 * count).map((_, at) => {
    const [index, axis] = [Math.floor(at / 3), at % 3];
    const [height, angle] = [(2 * index + 1) / count - 1, index * Math.PI * (3 - Math.sqrt(5))];
    return radius * (axis === 2 ? height : Math.sqrt(1 - height ** 2) * (axis ? Math.sin(angle) : Math.cos(angle)));
  });
  const boxes = new Boxes(treeOn(points).tree, new Float64Array(count).fill(Math.SQRT1_2));
  const { routes, close } = runSync(routesOf(boxes, FINENESS));
  const direct = boxes
    .cut(0, -Infinity)
    .flatMap((target) =>
      Array.from(close.boxes.subarray(close.first[target], close.first[target + 1]), (source) => ({ source, target })),
    );
  return { boxes, routes, direct };
}

function miscounted(count: number): number {
  const [{ boxes, routes, direct }, times] = [routesOn(count), new Uint8Array(count * count)];
  for (const { source, target } of [...routes, ...direct]) {
    const [[from, to], [first, end]] = [boxes.rangeOf(source), boxes.rangeOf(target)];
    for (let row = first; row < end; row++)
      for (let column = from; column < to; column++) times[row * count + column]++;
  }
  return times.reduce((sum, own) => sum + Number(own !== 1), 0);
}

function* growthFindings(counts: readonly number[]): Generator<Finding> {
  const [near, far]: number[][] = [[], []];
  for (const count of counts) {
    const { boxes, routes, direct } = routesOn(count);
    const sizes = boxes.tree.sources.counts;
    near.push(direct.reduce((sum, { source, target }) => sum + sizes[source] * sizes[target], 0));
    far.push(routes.reduce((sum, { cost }) => sum + cost, 0));
  }
  const span = `from ${whole(counts[0])} to ${whole(counts[counts.length - 1])} elements`;
  yield {
    quantity: `Exponent of the far work ${span}`,
    paper: "1.25",
    ...inRange(slopeOf(counts, far), { most: 1.4 }, plain),
  };
  yield {
    quantity: "Of the pairs in close boxes",
    paper: "1",
    ...inRange(slopeOf(counts, near), { most: 1.1 }, plain),
  };
}

async function* sphereFindings(): AsyncGenerator<Finding> {
  const options = { mesh: ball(19), speedOfSound: 1, timeStep: 0.025 };
  const [direct, fast] = [await pulseOn(options), await pulseOn({ ...options, method: "fast" })];
  const [found, wavenumber] = [fast.onSurface(4 * Math.PI), 4 * Math.PI];
  yield {
    quantity: "Sphere of 2,166: the fast method's far work ÷ the direct one's",
    farfield: plain(fast.march.info.farWork / direct.march.info.farWork),
  };
  yield {
    quantity: "At ka = 2π, against the direct method",
    ...inRange(relativeError(found, direct.onSurface(wavenumber)), { most: 0.01 }, percent),
  };
  yield {
    quantity: "Against the series",
    ...inRange(relativeError(found, totalAround(onSphere(fast.march.centers), wavenumber)), { most: 0.05 }, percent),
  };
  await fast.march.advance(2000 - fast.march.step);
  const levelOf = (values: Float64Array) => meanOf(Array.from(values, Math.abs));
  yield {
    quantity: "The level after 2,000 steps ÷ the peak",
    ...inRange(levelOf(fast.march.values) / largestOf(fast.rows.map(levelOf)), { most: 1e-3 }),
  };
  for (const { march } of [direct, fast]) march.dispose();
}

/** Spheres of about as many nodes, with curved elements of each degree. */
async function* degreeFindings(): AsyncGenerator<Finding> {
  const project = (point: readonly number[]) => onSphere(Float64Array.from(point));
  let first = 0;
  for (const [degree, side] of [
    [0, 12],
    [1, 6],
    [2, 4],
    [3, 3],
  ]) {
    const options = { mesh: ball(side), degree, ...(degree && { project }), timeStep: 0.04 };
    const { march, onSurface } = await pulseOn(options);
    const error = relativeError(onSurface(2 * Math.PI), totalAround(onSphere(march.centers), 2 * Math.PI));
    march.dispose();
    first ||= error;
    yield {
      quantity: `Sphere of 864 nodes of degree ${degree}, ka = π: error`,
      ...inRange(error, { most: degree < 2 ? 0.05 : first / 2 }, percent),
    };
  }
}

export const huFast: Experiment = {
  name: "hu-fast",
  authors: "Hu: propagation and distribution",
  title:
    "An efficient solution of time domain boundary integral equations for acoustic scattering and its acceleration by Graphics Processing Units",
  setUp: `The two boxes are balls of 320 elements, half a wavelength across and four times that apart, at Mach 0.2. Work is counted on spheres
with ten elements to a wavelength, and without a solve. The times are on the [performance page](performance.md#sound-in-time).`,

  async *run(isQuick) {
    yield {
      quantity: "Compensating and restoring at Mach 0, 0.2 and 0.5: error",
      ...inRange(largestOf([0, 0.2, 0.5].map(restoringError)), { most: 1e-12 }),
    };
    yield {
      quantity: "Pairs that are not counted once",
      ...inRange(miscounted(isQuick ? 2000 : 8000), { most: 0 }, whole),
    };
    const [direct, usual] = [heardWith(undefined), heardWith(4)];
    yield { quantity: "Two boxes, order 4: error", ...inRange(relativeError(usual, direct), { most: 0.01 }, percent) };
    if (isQuick) return;
    const [coarse, fine] = [heardWith(3), heardWith(5)];
    const errors = [coarse, usual].map((own) => relativeError(own, fine));
    yield {
      quantity: "Against order 5: the error of order 3 ÷ that of order 4",
      ...inRange(errors[0] / errors[1], { least: 2 }, plain),
    };
    yield {
      quantity: "The change if the steps to come hold 1e100",
      ...inRange(relativeError(heardWith(4, 1e100), usual), { most: 0 }),
    };
    yield* sphereFindings();
    // At Mach 0 the two walls are the same code, so the limit is tried too.
    for (const [mach, bounds] of [
      [0, { most: 1e-10 }],
      [1e-5, { least: 1e-7, most: 1e-4 }],
    ] as const) {
      const slow = { mesh: ball(6), timeStep: 0.08, scheme: lagrangeScheme(3, 3, 4), mach: [0, 0, mach] };
      const [first, second] = [await pulseOn(slow), await pulseOn({ ...slow, wall: "conventional" })];
      yield {
        quantity: `At Mach ${mach}, the conventional wall against that of zero energy flux`,
        ...inRange(relativeError(second.onSurface(3), first.onSurface(3)), bounds),
      };
    }
    yield* degreeFindings();
    yield* growthFindings([1e4, 1e5, 1e6]);
  },
};
