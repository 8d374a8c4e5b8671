import { wasmBackend } from "@farfield/backend-wasm";
import { run, runSync } from "@farfield/core";
import { sphereMesh } from "@farfield/mesh";
import { cross, dot, minus, norm, type Point, plus, pointAt, times, unit } from "@farfield/mesh/internal";
import { analyseStability, createMarch, lagrangeScheme } from "@farfield/solver-time-domain";
import {
  Field,
  Frame,
  LEVEL,
  Model,
  numbers,
  readSettings,
  rigidWall,
  Sources,
  System,
  TARGET_LENGTH,
  valueFactors,
} from "@farfield/solver-time-domain/internal";
import { relativeError } from "@farfield/testing";
import { type Experiment, type Finding, inRange, percent, plain, whole } from "../experiment.js";
import { largestOf, lengthsOf, meanOf } from "../measure.js";
import {
  ball,
  convectedWay,
  LINE,
  onSphere,
  pulseOf,
  pulseOn,
  RADIUS,
  sixPlaces,
  totalAround,
  wing,
} from "./hu-bodies.js";
import { boxFindings, shadowFindings } from "./hu-boxes.js";

const OBLIQUE: Point = [0.4, -0.2, 0.4];
const sizesOf = (values: ArrayLike<number>) => Array.from(values, Math.abs);

/** The worst error of the double layer of 1, outside the surface, on it and inside. */
function identityError(mach: Point): number {
  const model = new Model(
    readSettings({
      mesh: sphereMesh({ radius: RADIUS, subdivisions: 1 }),
      speedOfSound: 1,
      timeStep: 0.4,
      mach,
      equation: "plain",
    }),
  );
  const rows = model.targets.rows.slice(0, 3 * TARGET_LENGTH);
  rows.set(model.frame.placeOf([0.1, 0.6, 0]), TARGET_LENGTH);
  rows.set(model.frame.placeOf([0.1, 0.2, -0.3]), 2 * TARGET_LENGTH);
  const workspace = wasmBackend().open(1);
  const field = runSync(Field.plan(workspace, new Sources(model.panels, []), { rows, panels: [0] }, model.stencils));
  const ones = new Float64Array(model.panels.count).fill(1);
  runSync(field.settle(ones));
  const [past, present] = [runSync(field.past()), field.present(ones)];
  workspace.dispose();
  // The first target lies just behind the surface, and so has a half more.
  return largestOf([0.5 + rows[LEVEL] / 2, 0, 1].map((exact, at) => Math.abs(past[at] + present[at] - exact)));
}

/** The frame's kernel, against differences of the paper's double layer in plain coordinates. */
function kernelError(): number {
  const [target, normal, sides]: [Point, Point, Point[]] = [
    [0.5, -0.3, 0.8],
    unit([1, 2, -1]),
    [
      [1, 0.2, 0],
      [0.1, 0.7, 0.6],
    ],
  ];
  const [area, square] = [cross(sides[0], sides[1]), 1 - norm(OBLIQUE) ** 2];
  function layerAt(point: Point, time: number): number {
    const { reach, delay } = convectedWay(OBLIQUE, point);
    return (
      ((square * dot(area, point)) / reach ** 3) * (Math.sin(time - delay) + (reach / square) * Math.cos(time - delay))
    );
  }
  const [across, nudge] = [dot(normal, OBLIQUE), 1e-5];
  const modified = minus(normal, times(OBLIQUE, across));
  const [before, after] = [-nudge, nudge].map((way) =>
    layerAt(plus(target, times(modified, way)), 1 + way * (1 - across)),
  );
  const frame = new Frame([0, 0, 0], OBLIQUE, 1);
  const [place, direction, span] = [
    frame.placeOf(target),
    frame.stretched(modified),
    cross(frame.stretched(sides[0]), frame.stretched(sides[1])),
  ];
  const distance = norm(place);
  const [leaving, arriving] = [span, direction].map((own) => dot(own, place) / distance);
  const factors = valueFactors(numbers, {
    distance,
    inverse: 1 / distance,
    leaving,
    arriving,
    facing: dot(span, direction),
    rate: 1,
    level: 0,
  });
  const time = 1 + frame.leadAt(place) - distance;
  return Math.abs(
    1 + ((factors[0] - factors[2]) * Math.sin(time) + factors[1] * Math.cos(time)) / ((after - before) / (2 * nudge)),
  );
}

async function rowSumError(side: number): Promise<number> {
  const system = await System.open(
    new Model(readSettings({ mesh: ball(side), speedOfSound: 1, timeStep: 0.05, mach: OBLIQUE })),
    rigidWall,
  );
  const ones = new Float64Array(system.info.unknowns).fill(1);
  await run(system.field.settle(ones));
  const [past, present] = [await run(system.field.past()), system.presentOf(ones, new Float64Array(0))];
  system.dispose();
  return largestOf(sizesOf(past.map((sum, at) => 1 + sum / present[at])));
}

async function* sphereFindings(sides: readonly number[]): AsyncGenerator<Finding> {
  const errors: number[] = [];
  for (const side of sides) {
    const { march, onSurface } = await pulseOn({ mesh: ball(side), timeStep: 0.32 / side, scheme: lagrangeScheme(3) });
    const points = onSphere(march.centers);
    errors.push(relativeError(onSurface(2 * Math.PI), totalAround(points, 2 * Math.PI)));
    march.dispose();
    yield {
      quantity: `Sphere of ${whole(6 * side ** 2)}, ka = π: error in amplitude and phase`,
      ...inRange(errors[errors.length - 1], { most: 0.05 }, percent),
    };
    if (side < 16) continue;
    const higher = relativeError(onSurface(4 * Math.PI), totalAround(points, 4 * Math.PI));
    yield { quantity: "The same at ka = 2π", ...inRange(higher, { most: 0.05 }, percent) };
    for (const [halves, ...exact] of [
      [1, 3.5478, 0.7993, 0.5661],
      [2, 3.7861, 0.7737, 0.5074],
    ]) {
      const sizes = lengthsOf(Float64Array.from(onSurface(2 * halves * Math.PI)), 2);
      const found = (
        [
          [0, 0, RADIUS],
          [RADIUS, 0, 0],
          [0, 0, -RADIUS],
        ] as const
      ).map((pole) => {
        const nearest = [...sizes.keys()].sort((a, b) => dot(pole, pointAt(points, b)) - dot(pole, pointAt(points, a)));
        return 4 * Math.PI * meanOf(nearest.slice(0, 4).map((at) => sizes[at]));
      });
      const worst = largestOf(found.map((value, at) => Math.abs(value / exact[at] - 1)));
      yield {
        quantity: `ka = ${halves}π: worst error at 0°, 90° and 180°, of ${exact.join(", ")}`,
        ...inRange(worst, { most: 0.05 }, percent),
      };
    }
  }
  if (errors.length > 1)
    yield {
      quantity: "The coarser sphere's error ÷ the finer one's",
      ...inRange(errors[0] / errors[1], { least: 1.5 }, plain),
    };
}

async function spheroidError(side: number, wavenumber: number): Promise<number> {
  const [mach, squeeze] = [0.5, Math.sqrt(0.75)];
  const { march, at } = await pulseOn({ mesh: ball(side, squeeze), timeStep: 0.4 / side, mach: [mach, 0, 0] });
  const found = (await at(LINE))(wavenumber);
  march.dispose();
  const still = totalAround(
    LINE.map((x, index) => (index % 3 ? x : x / squeeze)),
    wavenumber / squeeze,
  );
  const exact = still.map((value, index) => {
    const phase = (-wavenumber * mach * LINE[3 * (index >> 1)]) / squeeze ** 2;
    return (value * Math.cos(phase) + (index % 2 ? 1 : -1) * still[index ^ 1] * Math.sin(phase)) / squeeze;
  });
  return relativeError(found, exact);
}

/** For each Mach number, the plain equation's radius on the wing and on the sphere. */
const TABLE = [
  [0, 1.095949, 1.00784],
  [0.3, 1.160628, 1],
  [0.6, 1.129116, 0.999968],
  [0.9, 1.582909, 1.003901],
];

async function* stabilityFindings(isQuick: boolean): AsyncGenerator<Finding> {
  const bodies = isQuick ? { wing: wing(5) } : { wing: wing(16), sphere: ball(8) };
  const usual = { speedOfSound: 1, timeStep: isQuick ? 0.12 : 0.04, scheme: lagrangeScheme(3) };
  for (const [speed, ...paper] of TABLE.slice(0, isQuick ? 1 : 4)) {
    for (const [index, [name, mesh]] of Object.entries(bodies).entries()) {
      const options = { ...usual, mesh, mach: [speed, 0, 0] };
      const [mended, given] = [
        await analyseStability(options),
        await analyseStability({ ...options, equation: "plain" }),
      ];
      yield {
        quantity: `Mach ${speed}, ${name}: spectral radius, Burton and Miller's`,
        paper: "1.000000",
        ...inRange(mended.spectralRadius, { most: 1 + 1e-5 }, sixPlaces),
      };
      yield {
        quantity: "That of the plain equation",
        paper: sixPlaces(paper[index]),
        ...inRange(given.spectralRadius, index ? {} : { least: 1.01 }, sixPlaces),
      };
    }
  }
  if (isQuick) return;
  const march = await createMarch({
    ...usual,
    mesh: bodies.wing,
    mach: [0.5, 0, 0],
    sources: pulseOf(usual.timeStep).sources,
    record: false,
  });
  const levels: number[] = [];
  while (march.step < 5000) {
    await march.advance();
    levels.push(largestOf(sizesOf(march.values)));
  }
  march.dispose();
  yield {
    quantity: "Wing at Mach 0.5: the level in the last 1,000 of 5,000 steps ÷ the peak",
    ...inRange(largestOf(levels.slice(4000)) / largestOf(levels), { most: 1e-3 }),
  };
}

export const huPizzoNark: Experiment = {
  name: "hu-pizzo-nark",
  authors: "Hu, Pizzo and Nark",
  title:
    "On a time domain boundary integral equation formulation for acoustic scattering by rigid bodies in uniform mean flow",
  setUp: `The sphere has the radius 0.5 and a source at (0, 0, 1), and is compared with its series on its surface. The spheroid is the one that
a flow's stretch turns into that sphere, and is compared on a line behind it. Eigenvalues are those of the cubic basis at half the paper's
resolution in space and in time: 384 elements on the sphere, 576 on the wing, and Δt = 0.04. The paper does not give its meshes, and its
Table I depends on them. The sign of the kernel's last term is that of its equation (47); its (34) has the other. The box is not the paper's.`,

  async *run(isQuick) {
    for (const mach of [[0, 0, 0], OBLIQUE] as const)
      yield {
        quantity: `Mach ${plain(norm(mach))}: error of the double layer of 1 outside, on and inside a surface`,
        ...inRange(identityError(mach), { most: 1e-4 }),
      };
    yield {
      quantity: "The kernel against differences of the double layer, in that oblique flow",
      ...inRange(kernelError(), { most: 1e-7 }),
    };
    yield {
      quantity: "Row sums of ΣBₖ ÷ those of B₀",
      ...inRange(await rowSumError(isQuick ? 4 : 8), { most: 1e-10 }),
    };
    if (!isQuick) yield* sphereFindings([8, 16]);
    const [side, wavenumber] = isQuick ? [6, 2] : [16, 2 * Math.PI];
    yield {
      quantity: `Spheroid at Mach 0.5, k = ${plain(wavenumber)}: error in amplitude and phase`,
      ...inRange(await spheroidError(side, wavenumber), { most: 0.05 }, percent),
    };
    yield* stabilityFindings(isQuick);
    if (isQuick) return;
    yield* boxFindings();
    yield* shadowFindings();
  },
};
