// Each element's near field, against quadrature of the point formulas and against the laws of the flow.
import { errorFunction } from "@farfield/numerics";
import { pointFlow, relativeError, simplexFlow, slopesAt } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { inducedVelocity } from "../dist/index.js";

const corners = [
  [0.1, -0.2, 0.05],
  [0.9, 0.1, -0.1],
  [0.2, 0.8, 0.1],
  [0.3, 0.2, 0.7],
];
const [w, q, d] = [[0.3, -0.8, 0.5], 0.7, [-0.4, 0.2, 0.6]];
const scaled = (vector, factor) => vector.map((x) => x * factor);
const [a, b, c] = corners.slice(1).map((corner) => corner.map((x, axis) => x - corners[0][axis]));
const normal = [1, 2, 0].map((i) => (a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]) / 2);
const [length, area] = [Math.hypot(...a), Math.hypot(...normal)];
const volume = normal.reduce((sum, x, axis) => sum + x * c[axis], 0) / 3;

const filament = { starts: corners[0], ends: corners[1] };
const mesh = { vertices: corners.flat(), triangles: [0, 1, 2] };
const tetrahedron = { vertices: corners.flat(), tetrahedra: [1, 0, 2, 3] };

/** For each element its number of corners, its options, and its whole strengths. */
const elements = {
  "point vortex": [1, { particles: { positions: corners[0], strengths: w } }, { vorticity: w }],
  "point source": [1, { particles: { positions: corners[0], outflows: [q] } }, { outflow: q }],
  "point dipole": [1, { particles: { positions: corners[0], dipoles: d } }, { dipole: d }],
  "vortex filament": [2, { filaments: { ...filament, circulations: [q] } }, { vorticity: scaled(a, q) }],
  "source filament": [2, { filaments: { ...filament, outflows: [q] } }, { outflow: q * length }],
  "dipole filament": [2, { filaments: { ...filament, dipoles: d } }, { dipole: scaled(d, length) }],
  "vortex panel": [3, { panels: { mesh, vorticity: w } }, { vorticity: scaled(w, area) }],
  "source panel": [3, { panels: { mesh, outflows: [q] } }, { outflow: q * area }],
  "doublet panel": [3, { panels: { mesh, doublets: [q] } }, { dipole: scaled(normal, q) }],
  "vortex volume": [4, { volumes: { ...tetrahedron, vorticity: w } }, { vorticity: scaled(w, volume) }],
  "source volume": [4, { volumes: { ...tetrahedron, outflows: [q] } }, { outflow: q * volume }],
  "dipole volume": [4, { volumes: { ...tetrahedron, dipoles: d } }, { dipole: scaled(d, volume) }],
};

// Dipoles are compiled on first use, which WebAssembly does at once.
const at = (options, targets, outputs = ["velocity"]) =>
  inducedVelocity({ ...options, targets, outputs, method: "direct", tolerance: 1e-12, backend: "wasm" });

async function expectGradient(options, point, digits = 1e-7) {
  const { slopes } = await slopesAt(point, async (targets) => ({ u: (await at(options, targets)).velocity }));
  const expected = [0, 1, 2].flatMap((i) => slopes.map(({ u }) => u[i]));
  expect(relativeError((await at(options, point, ["gradient"])).gradient, expected)).toBeLessThan(digits);
}

describe.each(Object.entries(elements))("a %s", (_, [count, options, strengths]) => {
  test("has the velocity of its points, near and very far", async () => {
    for (const target of [
      [1.4, 1.1, 0.9],
      [-6, 3, 2],
      [12, -9, 10],
      [30, 20, -25],
      [3e4, -2e4, 1e4],
    ]) {
      const expected = simplexFlow(corners.slice(0, count), strengths, target);
      expect(relativeError((await at(options, target)).velocity, expected)).toBeLessThan(1e-11);
    }
  });

  test("has the gradient of its velocity", async () => {
    for (const target of [
      [0.7, 0.6, 0.6],
      [-0.5, 0.3, -0.4],
      [40, 30, -20],
    ])
      await expectGradient(options, target);
  });
});

describe("a filament", () => {
  const line = { starts: [0, 0, -1], ends: [0, 0, 1], circulations: [2 * Math.PI] };

  test("keeps its digits a billionth of its length away", async () => {
    const { velocity } = await at({ filaments: line }, [1e-9, 0, 0.25]);
    expect(relativeError(velocity, [0, 1e9, 0])).toBeLessThan(1e-14);
  });

  test("gives nothing to a target on it, even one that was rounded, and nothing along its line", async () => {
    const targets = [0, 1 / 3, 0.7, 1].flatMap((t) => corners[0].map((x, axis) => x + t * a[axis]));
    const options = { filaments: { ...filament, circulations: [1], outflows: [1], dipoles: d } };
    const { velocity, gradient } = await at(options, targets, ["velocity", "gradient"]);
    expect([...velocity, ...gradient].filter((x) => x !== 0)).toEqual([]);
    expect([...(await at({ filaments: line }, [0, 0, 3])).velocity].map(Math.abs)).toEqual([0, 0, 0]);
  });

  test("that all but reaches infinity keeps its field near its other end", async () => {
    const [starts, ends] = [
      [1, 2, 3],
      [3e20, 4e20, 0],
    ];
    for (const filaments of [
      { starts, ends, circulations: [4 * Math.PI] },
      { starts: ends, ends: starts, circulations: [-4 * Math.PI] },
    ]) {
      const { velocity } = await at({ filaments }, [1, 2, 3 + 2 ** -20, 4, 6, 3]);
      expect(relativeError(velocity, [0.8 * 2 ** 20, -0.6 * 2 ** 20, 0, 0, 0, 0])).toBeLessThan(1e-14);
    }
  });

  test("with a core is a Lamb-Oseen vortex, and has the gradient of that", async () => {
    const long = { ...line, starts: [0, 0, -1e8], ends: [0, 0, 1e8], coreRadius: 0.5 };
    for (const h of [1e-4, 0.2, 0.5, 2, 5]) {
      const { velocity } = await at({ filaments: long }, [h, 0, 0]);
      expect(relativeError(velocity, [0, -Math.expm1(-4 * h * h) / h, 0])).toBeLessThan(1e-13);
    }
    for (const point of [
      [0.2, 0.1, 0.3],
      [0.3, 0.2, 1.2],
      [0.1, 0.6, -1.1],
    ])
      await expectGradient({ filaments: { ...line, outflows: [1], coreRadius: 0.5 } }, point);
  });
});

describe("a panel", () => {
  const middle = [0, 1, 2].map((axis) => (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3);

  test("of sources jumps by its strength, and gives a target on it the mean of both sides", async () => {
    const targets = [1e-9, 0, -1e-9].flatMap((z) => middle.map((x, axis) => x + z * normal[axis]));
    const u = (await at({ panels: { mesh, outflows: [q] } }, targets)).velocity;
    expect(
      relativeError(
        [0, 1, 2].map((i) => u[i] - u[6 + i]),
        scaled(normal, q / area),
      ),
    ).toBeLessThan(1e-7);
    expect(
      relativeError(
        u.subarray(3, 6),
        [0, 1, 2].map((i) => (u[i] + u[6 + i]) / 2),
      ),
    ).toBeLessThan(1e-7);
  });

  test("of doublets is a vortex ring around its edges, also on it and at its corners", async () => {
    const ring = {
      starts: corners.slice(0, 3).flat(),
      ends: [1, 2, 0].flatMap((i) => corners[i]),
      circulations: [q, q, q],
    };
    const targets = [...middle, ...corners.flat()];
    const [own, expected] = [
      await at({ panels: { mesh, doublets: [q] } }, targets),
      await at({ filaments: ring }, targets),
    ];
    expect(relativeError(own.velocity, expected.velocity)).toBeLessThan(1e-13);
  });

  test("without an area adds nothing", async () => {
    const flat = { mesh: { vertices: [0, 0, 0, 1, 1, 1, 2, 2, 2], triangles: [0, 1, 2, 0, 0, 0] }, outflows: [1, 1] };
    expect([...(await at({ panels: flat }, [1, 1, 1, 0, 1, 0])).velocity].filter((x) => x !== 0)).toEqual([]);
  });
});

test("inside a volume, the divergence is its outflow, and the velocity is continuous at its faces and corners", async () => {
  const options = { volumes: { ...tetrahedron, outflows: [q], vorticity: w } };
  const { gradient } = await at(options, [0.35, 0.2, 0.2], ["gradient"]);
  expect(gradient[0] + gradient[4] + gradient[8]).toBeCloseTo(q, 12);
  await expectGradient(options, [0.35, 0.2, 0.2]);
  for (const point of [corners[0], corners[1].map((x, axis) => (x + corners[2][axis]) / 2)]) {
    const { velocity } = await at(options, [...point, ...point.map((x) => x - 1e-10)]);
    expect(relativeError(velocity.subarray(0, 3), velocity.subarray(3))).toBeLessThan(1e-7);
  }
});

describe.each([
  [
    "gaussian",
    (rho) => errorFunction(rho) - (2 / Math.sqrt(Math.PI)) * rho * Math.exp(-rho * rho),
    4 / (3 * Math.sqrt(Math.PI)),
  ],
  ["cubic", (rho) => -Math.expm1(-(rho ** 3)), 1],
])("a %s core", (core, factorAt, slope) => {
  const particles = { positions: [0, 0, 0], strengths: w, outflows: [q], coreRadius: 0.5, core };
  const direction = [2 / 7, -3 / 7, 6 / 7];

  test("multiplies the singular velocity by its factor", async () => {
    for (const rho of [1e-7, 0.1, 0.74, 0.76, 0.82, 0.83, 1.5, 3, 5, 8]) {
      const r = scaled(direction, 0.5 * rho);
      const expected = scaled(
        pointFlow(r, { vorticity: w, outflow: q }),
        rho < 1e-6 ? slope * rho ** 3 : factorAt(rho),
      );
      expect(relativeError((await at({ particles }, r)).velocity, expected)).toBeLessThan(1e-12);
    }
  });

  test("has the gradient of its velocity, also at its centre and for a dipole", async () => {
    for (const r of [0, 0.1, 0.45, 1]) await expectGradient({ particles }, scaled(direction, r));
    for (const r of [0.1, 0.45, 1])
      await expectGradient({ particles: { ...particles, dipoles: d } }, scaled(direction, r));
  });
});
