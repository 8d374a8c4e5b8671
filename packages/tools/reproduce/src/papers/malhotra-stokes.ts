import { stokes3d } from "@farfield/fmm";
import { stokesFlow, volumeField } from "@farfield/solver-volume";
import {
  ball,
  bump,
  pastSphere,
  pointsIn,
  relativeError,
  seededRandom,
  swirl,
  tabulated,
  UNIT_BOX,
} from "@farfield/testing";
import { type Experiment, type Finding, inRange, small, whole } from "../experiment.js";
import { largestOf } from "../measure.js";
import { potentialOf } from "./malhotra-biros.js";
import { errorOf, valuesOf } from "./volume-errors.js";

const [domain, SWIRL, kernel] = [UNIT_BOX, swirl(125), stokes3d()];

/** ε, q, m, the paper's leaves and error, and the bound. */
const TABLE_3 = [
  [1e-2, 10, 4, 64, 6.1e-3, 3 * 6.1e-3],
  [1e-3, 12, 6, 120, 3.0e-5, 1e-4],
  [1e-4, 14, 8, 120, 8.2e-7, 3e-6],
  [1e-5, 15, 10, 120, 2.3e-7, 3 * 2.3e-7],
];

const largestIn = (values: Float64Array) => largestOf(Array.from(values, Math.abs));

async function* constant(): AsyncIterable<Finding> {
  for (const [tolerance, degree, order, leaves, paper, most] of TABLE_3) {
    const force = await volumeField({ source: SWIRL.force, domain, tolerance, degree });
    const [row, velocity] = [`Table 3, q = ${degree}, m = ${order}`, await potentialOf(force, { kernel, order })];
    yield { quantity: `${row}: leaves`, paper: whole(leaves), farfield: whole(force.info.cells) };
    yield { quantity: `${row}: error`, paper: small(paper), ...inRange(errorOf(velocity, SWIRL.velocity), { most }) };
    if (degree !== 14) continue;
    const push = await volumeField({ source: bump(125).gradient, domain, tolerance, degree });
    const [moved, usual] = [
      [await potentialOf(push, { kernel, order }), push],
      [velocity, force],
    ].map(([flow, cause]) => largestIn(valuesOf(flow)) / largestIn(valuesOf(cause)));
    yield {
      quantity: `${row}: flow of a gradient ÷ that of an equal swirling force`,
      ...inRange(moved / usual, { most: 1e-5 }),
    };
  }
}

/** The swirl through a Gaussian resistance, on the cells that resolve both that and the force to ε. */
async function throughGaussian(peak: number, tolerance: number, degree: number, order: number, residual: number) {
  const resistance = (x: number, y: number, z: number) => peak * Math.exp(-500 * (x * x + y * y + z * z));
  const force = (x: number, y: number, z: number) => {
    const [own, rho] = [SWIRL.velocity(x, y, z), resistance(x, y, z)];
    return SWIRL.force(x, y, z).map((viscous, axis) => viscous + rho * own[axis]);
  };
  const [first, second] = [force, (x: number, y: number, z: number) => new Array<number>(3).fill(resistance(x, y, z))];
  const [a, b] = await Promise.all([first, second].map((source) => volumeField({ source, domain, tolerance, degree })));
  const { velocity, info } = await stokesFlow({ domain, force, resistance, cells: a.plus(b), order, residual });
  return { ...info, error: errorOf(velocity, SWIRL.velocity) };
}

async function* variable(): AsyncIterable<Finding> {
  for (const [peak, tolerance, residual, leaves, iterations, error] of [
    [1e5, 1e-2, 1e-4, 120, 6, 5.7e-4],
    [1e5, 1e-3, 1e-7, 176, 14, 4.6e-7],
    [1e7, 1e-3, 1e-9, 176, 103, 7.6e-7],
  ]) {
    const [row, isGated] = [
      `Table 5, ρ = ${peak.toExponential()}, residual ${residual.toExponential()}`,
      iterations === 14,
    ];
    const found = await throughGaussian(peak, tolerance, 14, 10, residual);
    yield { quantity: `${row}: leaves`, paper: whole(leaves), farfield: whole(found.cells) };
    yield {
      quantity: `${row}: iterations`,
      paper: whole(iterations),
      ...inRange(found.iterations, isGated ? { least: 10, most: 20 } : {}, whole),
    };
    yield { quantity: `${row}: error`, paper: small(error), ...inRange(found.error, isGated ? { most: 2e-6 } : {}) };
  }
  for (const [tolerance, degree] of [
    [1e-4, 14],
    [1e-4, 8],
  ]) {
    const { cells, iterations } = await throughGaussian(1e6, tolerance, degree, 10, 1e-9);
    const quantity = `Table 9, ρ = 1e6, ${whole(cells)} leaves of q = ${degree}: iterations`;
    yield { quantity, paper: "41 to 49", ...inRange(iterations, { least: 35, most: 55 }, whole) };
  }
}

const spheres = [{ centre: [0, 0, 0], radius: 0.15 }];
const around = { domain, spheres, inflow: [1, 0, 0] };

async function* rigid(): AsyncIterable<Finding> {
  const all = pointsIn(domain, 30_000, seededRandom(6));
  const outside = all.filter((_, at) => Math.hypot(...all.subarray(at - (at % 3), at - (at % 3) + 3)) > 0.15);
  const exact = tabulated(pastSphere(0.15).velocity, outside).map((past, at) => (at % 3 ? 0 : 1) - past);
  for (const [levels, penalty, iterations, paper] of [
    [3, 1e6, 36, 4.8e-2],
    [4, 2e6, 43, 6.8e-3],
    [5, 4e6, 44, 8.8e-4],
  ]) {
    const cells = await volumeField({ source: ball(0.15).source, domain, degree: 14, maxDepth: levels - 1 });
    const force = (x: number, y: number, z: number) => [penalty * ball(0.15).source(x, y, z), 0, 0];
    const { velocity, info } = await stokesFlow({
      domain,
      spheres,
      force,
      cells,
      penalty,
      order: 10,
      residual: 1 / penalty,
    });
    const error = relativeError(velocity.at(outside), exact);
    yield {
      quantity: `Table 6, ${levels} levels: iterations`,
      paper: whole(iterations),
      ...inRange(info.iterations, { most: Math.round(1.2 * iterations) }, whole),
    };
    yield {
      quantity: `Table 6, ${levels} levels: L2 error outside the sphere`,
      paper: small(paper),
      ...inRange(error, levels === 4 ? { most: 2e-2 } : {}),
    };
  }
}

async function* drags(isQuick: boolean): AsyncIterable<Finding> {
  const fourPlaces = (value: number) => value.toFixed(4);
  const { drag, info } = await stokesFlow({ ...around, penalty: 1e4, ...(isQuick && { degree: 4, order: 4 }) });
  yield {
    quantity: "Porous sphere, ρ = 1e4: drag, against Brinkman's 2.6226",
    ...inRange(drag[0], { least: 0.98 * 2.6226, most: 1.02 * 2.6226 }, fourPlaces),
  };
  yield { quantity: "Porous sphere: drag across the flow", ...inRange(Math.hypot(drag[1], drag[2]), { most: 1e-3 }) };
  yield { quantity: "Porous sphere: iterations", ...inRange(info.iterations, { most: 44 }, whole) };
  if (isQuick) return;
  const {
    drag: [solid],
  } = await stokesFlow(around);
  yield {
    quantity: "Rigid sphere, default settings: drag ÷ Stokes's",
    ...inRange(solid / pastSphere(0.15).drag, { least: 0.98, most: 1.02 }, fourPlaces),
  };
}

export const malhotraStokes: Experiment = {
  name: "malhotra-stokes",
  authors: "Malhotra, Gholami and Biros",
  title: "A volume integral equation Stokes solver for problems with variable coefficients",
  setUp: `Errors are measured as for the paper above, on a cube about the origin. The paper does not state the exact flow of its second
test, so that is the swirl of the first, through the resistance ρ·exp(−500r²). The sphere has a radius of 0.15. In Table 6 it
moves through still fluid, since the paper's equation has no inflow, and so the residual is relative to the flow of the
penalty's force. For the drags it stands in an even inflow. GMRES does not restart.`,
  async *run(isQuick) {
    if (!isQuick) for (const part of [constant, variable, rigid]) yield* part();
    yield* drags(isQuick);
  },
};
