import { integrate } from "@farfield/numerics";
import { relativeError, ringFlow, ringPairRate } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { createPlaneFlow, createVortexFlow } from "../dist/index.js";

const ring = { radius: 1, circulation: 1, count: 120, coreRadius: 0.06 };
const stream = {
  bodies: [{ shape: "circle", diameter: 1, panels: 60 }],
  freestream: [1, 0],
  viscosity: 1e-4,
  timeStep: 0.05,
};

describe("in space", () => {
  test("a ring of particles and one of filaments leapfrog as thin rings do, and keep their impulse", async () => {
    // Both are as fast as a thin ring with a core of 0.095.
    const rings = [ring, { ...ring, coreRadius: 0, count: 95, elements: "filaments", center: [0, 0, 0.4] }];
    const flow = createVortexFlow({ rings, timeStep: 0.02, highestMode: 2 });
    const { impulse } = flow;
    expect(impulse[2]).toBeCloseTo(2 * Math.PI, 2);
    await flow.advance(15);
    let thin = Float64Array.of(1, 0, 1, 0.4);
    for (let step = 0; step < 15; step++) thin = await integrate("rk4", ringPairRate([1, 1], 0.095), thin, 0, 0.02);
    const moves = (state) => [1, 0, 1, 0.4].map((start, at) => state[at] - start);
    const found = flow.rings.flatMap(({ radius, center }) => [radius, center[2]]);
    expect(relativeError(moves(found), moves(thin))).toBeLessThan(0.02);
    expect(relativeError(flow.impulse, impulse)).toBeLessThan(1e-3);
    expect([flow.step, flow.time]).toEqual([15, 0.3]);
  });

  test("a ring lies across its axis, and induces the field of elliptic integrals beside the free stream", async () => {
    const flow = createVortexFlow({
      rings: [{ ...ring, center: [5, 0, 0], axis: [-2, 0, 0] }],
      freestream: [0, 0, 3],
      timeStep: 1,
    });
    const [radial, axial] = ringFlow(1, 0.5, 0.7);
    expect(relativeError(await flow.velocityAt([4.3, 0.5, 0]), [-axial, radial, 3])).toBeLessThan(1e-10);
  });

  test("two long lines circle each other", async () => {
    const curves = [-0.5, 0.5].map((x) => ({
      points: [x, 0, -1e4, x, 0, 0, x, 0, 1e4],
      circulation: Math.PI,
      closed: false,
    }));
    const flow = createVortexFlow({ curves, timeStep: 0.05 });
    await flow.advance(20);
    expect(relativeError(flow.curves[1].points.subarray(3, 5), [Math.cos(1) / 2, Math.sin(1) / 2])).toBeLessThan(1e-4);
  });

  test("the filter removes a wrinkle", async () => {
    const points = Array.from({ length: 64 }, (_, at) =>
      [Math.cos, Math.sin].map((wave) => wave((Math.PI * at) / 32)).concat((at % 2) / 100),
    );
    const heightsAfter = async (highestMode) => {
      const flow = createVortexFlow({
        curves: [{ points: points.flat(), circulation: 1 }],
        timeStep: 1e-4,
        highestMode,
      });
      await flow.advance();
      return Math.abs(flow.curves[0].points[5] - flow.curves[0].points[2]);
    };
    expect(await heightsAfter(undefined)).toBeGreaterThan(0.009);
    expect(await heightsAfter(5)).toBeLessThan(1e-12);
  });

  test("a flow that blows up stays at its last step", async () => {
    const flow = createVortexFlow({ rings: [ring], timeStep: 1e200 });
    await expect(flow.advance()).rejects.toMatchObject({ code: "OVERFLOW" });
    expect([flow.step, flow.rings[0].radius]).toEqual([0, expect.closeTo(1, 12)]);
  });
});

describe("in the plane", () => {
  test("the first step makes the potential flow around a circle, wherever it lies", async () => {
    const flow = createPlaneFlow({
      ...stream,
      bodies: [{ shape: "circle", diameter: 1, center: [1e3, -50], panels: 400 }],
      freestream: [0, 2],
    });
    await flow.advance();
    const velocity = await flow.velocityAt([1e3 + 2, -50, 1e3, -48]);
    expect(
      relativeError(
        velocity.map((u, at) => u - 2 * (at % 2)),
        [0, 1 / 8, 0, -1 / 8],
      ),
    ).toBeLessThan(0.02);
    // The impulse that starts it is twice that of the displaced fluid.
    const [{ drag, lift }] = flow.loads;
    expect([(drag * flow.time * 2) / (Math.PI / 2), lift]).toEqual([expect.closeTo(2, 1), expect.closeTo(0, 6)]);
  });

  test("bodies shed no net circulation, the loads are the loss of impulse, and the velocity is that of the blobs", async () => {
    const bodies = [
      { shape: "rectangle", width: 1, height: 0.6, chamfer: 0.1, panels: 50 },
      { shape: "polygon", points: [2, 0.3, 2.5, 1.5, 3, 0.3], panels: 40 },
    ];
    const flow = createPlaneFlow({ ...stream, bodies, coreRadius: 0.07 });
    const momentOf = ({ positions, circulations }, axis) =>
      circulations.reduce((sum, own, at) => sum + own * (positions[2 * at + axis] ?? 1), 0);
    await flow.advance(30);
    const before = flow.vortices;
    const quiet = createPlaneFlow({ ...stream, bodies, coreRadius: 0.07, viscosity: 0 }, flow.save());
    await quiet.advance();
    const [{ positions, circulations }, [first, second]] = [quiet.vortices, quiet.loads];
    expect(circulations.reduce((sum, own) => sum + own)).toBeCloseTo(0, 11);
    expect((momentOf(before, 1) - momentOf(quiet.vortices, 1)) / 0.05).toBeCloseTo(first.force[0] + second.force[0], 4);
    expect((momentOf(quiet.vortices, 0) - momentOf(before, 0)) / 0.05).toBeCloseTo(first.force[1] + second.force[1], 4);

    const expected = positions.map((_, at) =>
      circulations.reduce(
        (sum, own, blob) => {
          const [x, y] = [0, 1].map((axis) => positions[at - (at % 2) + axis] - positions[2 * blob + axis]);
          return (
            sum +
            ((own * (at % 2 ? x : -y) * -Math.expm1(-(x * x + y * y) / 0.07 ** 2)) / (2 * Math.PI * (x * x + y * y)) ||
              0)
          );
        },
        1 - (at % 2),
      ),
    );
    expect(relativeError(await quiet.velocityAt(positions), expected)).toBeLessThan(1e-6);
  });

  test("the random walk spreads vortices as viscosity does, and follows the seed", async () => {
    const positions = new Float64Array(4000).fill(50);
    const saved = { step: 3, arrays: { positions, circulations: new Float64Array(2000), forces: new Float64Array(2) } };
    const walked = async (seed) => {
      const flow = createPlaneFlow({ ...stream, viscosity: 2, merging: 0, seed }, saved);
      await flow.advance();
      return flow.vortices.positions.slice(0, 4000).map((x, at) => x - 50 - (at % 2 ? 0 : 0.05));
    };
    const steps = await walked(1);
    expect(steps.reduce((sum, x) => sum + x * x, 0) / 4000 / (2 * 2 * 0.05)).toBeCloseTo(1, 1);
    expect(await walked(2)).not.toEqual(steps);
  });
});

describe.each([
  [
    "space",
    createVortexFlow,
    { rings: [ring, { ...ring, elements: "filaments", center: [0, 0, 0.3] }], timeStep: 0.01 },
  ],
  ["the plane", createPlaneFlow, stream],
])("a flow in %s", (_, create, options) => {
  test("that is stopped and saved goes on with the same bits", async () => {
    const [whole, stopped, controller] = [create({ ...options, threads: 1 }), create(options), new AbortController()];
    await whole.advance(6);
    const onProgress = ({ fraction }) => fraction >= 0.5 && controller.abort();
    await expect(stopped.advance(6, { signal: controller.signal, onProgress })).rejects.toMatchObject({
      code: "ABORTED",
    });
    const resumed = create(options, stopped.save());
    expect(resumed.step).toBe(3);
    await resumed.advance(3);
    expect(resumed.save()).toEqual(whole.save());
  });

  test("refuses to advance twice at once, and another flow's state", async () => {
    const flow = create(options);
    const first = flow.advance();
    await expect(flow.advance()).rejects.toMatchObject({ code: "OUT_OF_TURN" });
    await first;
    const arrays = Object.fromEntries(Object.keys(flow.save().arrays).map((name) => [name, [1, 2, 3]]));
    expect(() => create(options, { step: 1, arrays })).toThrow("the options that it was saved with");
  });
});

test.each([
  [createVortexFlow, { timeStep: 1 }, "no vortices"],
  [createVortexFlow, { rings: [ring] }, "timeStep is undefined"],
  [createVortexFlow, { rings: [{ ...ring, coreRadius: undefined }], timeStep: 1 }, "rings[0].coreRadius is undefined"],
  [createVortexFlow, { rings: [{ ...ring, axis: [0, 0, 0] }], timeStep: 1 }, "rings[0].axis is zero"],
  [createVortexFlow, { rings: [{ ...ring, centre: [0, 0, 0] }], timeStep: 1 }, '"centre" is not supported in rings[0]'],
  [createVortexFlow, { rings: [{ ...ring, count: 1e12 }], timeStep: 1 }, "more than the limit"],
  [createVortexFlow, { curves: [{ points: [0, 0, 0, 1, 0, 0], circulation: 1 }], timeStep: 1 }, "at least 3 points"],
  [createPlaneFlow, { ...stream, freestream: [0, 0] }, "freestream is zero"],
  [createPlaneFlow, { ...stream, freestream: [1, 0, 0] }, "give 2 numbers"],
  [createPlaneFlow, { ...stream, bodies: [{ shape: "star" }] }, 'bodies[0].shape is "star"'],
  [createPlaneFlow, { ...stream, bodies: [{ shape: "polygon", points: [0, 0, 3, 1, 3, 0, 0, 2] }] }, "crosses itself"],
  [createPlaneFlow, { ...stream, bodies: [{ shape: "polygon", points: [0, 0, 1, 1, 2, 2] }] }, "encloses no area"],
  [createPlaneFlow, { ...stream, bodies: [...stream.bodies, { shape: "circle", diameter: 0.1 }] }, "overlap"],
  [
    createPlaneFlow,
    { ...stream, bodies: [0, 2].map((x) => ({ shape: "circle", diameter: 1, center: [x, 0], panels: 600 })) },
    "1200 panels",
  ],
])("bad options are refused: %#", (create, options, message) => {
  expect(() => create(options)).toThrow(message);
});
