import {
  bump,
  maximumError,
  pastSphere,
  pointsIn,
  porousDrag,
  relativeError,
  seededRandom,
  swirl,
  tabulated,
  UNIT_BOX,
} from "@farfield/testing";
import { expect, test } from "vitest";
import { stokesFlow } from "../dist/index.js";

const IS_SWEEP = Boolean(process.env.FARFIELD_SWEEP);
const domain = UNIT_BOX;
const points = pointsIn(domain, 4000, seededRandom(7));
const coarse = IS_SWEEP ? {} : { degree: 4, order: 4, threads: 1 };

test.each(IS_SWEEP ? [1e-3, 1e-6] : [1e-2])("a smooth flow and its pressure are within %s", async (tolerance) => {
  const [{ velocity, force }, push, viscosity] = [swirl(100), bump(100), 3];
  const resistance = (x, y, z) => 3000 * Math.exp(-50 * ((x - 0.05) ** 2 + y * y + z * z));
  const source = (...at) => {
    const [own, slope, rho] = [velocity(...at), push.gradient(...at), resistance(...at)];
    return force(...at).map((viscous, axis) => viscosity * viscous + rho * own[axis] + 10 * slope[axis]);
  };
  const seen = [];
  const onProgress = ({ fraction }) => seen.push(fraction);
  const flow = await stokesFlow({ domain, viscosity, resistance, force: source, tolerance, onProgress, ...coarse });
  expect(relativeError(flow.velocity.at(points), tabulated(velocity, points))).toBeLessThan(tolerance);
  expect(
    relativeError(
      flow.pressure.at(points),
      tabulated((...at) => 10 * push.potential(...at), points),
    ),
  ).toBeLessThan(3 * tolerance);
  expect([flow.info.warnings, seen.at(-1), seen]).toEqual([[], 1, seen.toSorted((a, b) => a - b)]);
});

test("a sphere has Stokes's drag, flow and pressure", async () => {
  const [radius, viscosity] = [0.2, 0.01];
  const exact = pastSphere(radius);
  const depth = IS_SWEEP ? {} : { maxDepth: 3 };
  const flow = await stokesFlow({
    domain,
    viscosity,
    inflow: [1, 0, 0],
    spheres: [{ centre: [0, 0, 0], radius }],
    ...coarse,
    ...depth,
  });
  const outside = points.filter(
    (_, at) => Math.hypot(...points.subarray(at - (at % 3), at - (at % 3) + 3)) > 1.4 * radius,
  );
  expect(Math.abs(flow.drag[0] / (viscosity * exact.drag) - 1)).toBeLessThan(0.02);
  expect(maximumError(flow.sphereDrags, flow.drag)).toBeLessThan(1e-12);
  expect(relativeError(flow.velocity.at(outside), tabulated(exact.velocity, outside))).toBeLessThan(0.02);
  expect(
    relativeError(flow.pressure.times(1 / viscosity).at(outside), tabulated(exact.pressure, outside)),
  ).toBeLessThan(0.05);
});

test("a solid of any shape is a porous one under a small penalty", async () => {
  const solid = (x, y, z) => Math.hypot(x - 0.1, y, z) < 0.25;
  const { drag } = await stokesFlow({ domain, inflow: [0, 0, 2], solid, penalty: 200, maxDepth: 3, ...coarse });
  expect(Math.abs(drag[2] / (2 * porousDrag(0.25, 200)) - 1)).toBeLessThan(0.02);
});

test("a periodic array of spheres has Hasimoto's drag, also across the faces of the cell", async () => {
  const radius = 0.2;
  const share = (4 / 3) * Math.PI * radius ** 3;
  const exact = (6 * Math.PI * radius) / (1 - 1.7601 * Math.cbrt(share) + share - 1.5593 * share ** 2);
  const spheres = [{ centre: [0.45, 3.02, -0.5], radius }];
  const depth = IS_SWEEP ? {} : { maxDepth: 3 };
  const { drag, velocity } = await stokesFlow({
    domain,
    boundary: "periodic",
    inflow: [0, 1, 0],
    spheres,
    ...coarse,
    ...depth,
  });
  expect(Math.abs(drag[1] / exact - 1)).toBeLessThan(0.03);
  expect(maximumError(velocity.integral(), [0, 1, 0])).toBeLessThan(2e-3);
});

const ball = { spheres: [{ centre: [0, 0, 0], radius: 0.2 }] };
test.each([
  [{ inflow: undefined }, "INVALID_ARGUMENT", /^Nothing drives the flow/],
  [{ inflow: [1, 0] }, "LENGTH_MISMATCH", /^inflow has length 2/],
  [{ viscosity: 0 }, "INVALID_ARGUMENT", /^viscosity is 0/],
  [{ resistance: "-1 - x" }, "INVALID_ARGUMENT", /^resistance is -1.4.* must not be negative/],
  [{ force: 1 }, "LENGTH_MISMATCH", /^force has 1 component; give it 3/],
  [
    { spheres: [{ centre: [0.4, 0, 0], radius: 0.2 }] },
    "INVALID_ARGUMENT",
    /^spheres\[0\] .* sticks out of the domain/,
  ],
  [{ spheres: [{ center: [0, 0, 0], radius: 0.2 }] }, "UNSUPPORTED", /"center" is not supported in spheres\[0\]/],
  [{ solid: (x) => x }, "INVALID_ARGUMENT", /^solid returned -0.4.*; return true or false/],
  [{ penalty: 1e4 }, "UNSUPPORTED", /^penalty is 10000/],
  [{ ...ball, maxDepth: 2, maxIterations: 2 }, "NOT_CONVERGED", /in 2 iterations/],
])("is refused with its cause: %#", async (options, code, message) => {
  const flow = stokesFlow({ domain, inflow: [1, 0, 0], degree: 4, order: 4, ...options });
  await expect(flow).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});
