import { bump, maximumError, pointsIn, seededRandom, tabulated, UNIT_BOX } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { readFrame } from "../dist/field/frame.js";
import { Octree } from "../dist/field/octree.js";
import { volumeField } from "../dist/index.js";

const domain = { min: [-1, 0, 2], max: [1.3, 1, 3.4] };
const points = pointsIn(domain, 500, seededRandom(1));
const wave = (x, y, z) => Math.sin(2 * x + y) * Math.exp(z / 2);
const peak = (x, y, z) => bump(40).potential(x - 0.2, y - 0.5, z - 2.7);
const fieldOf = (source, options = {}) => volumeField({ source, domain, tolerance: 1e-7, ...options });
const errorOf = (field, exact) => maximumError(field.at(points), tabulated(exact, points));
const [waves, peaked] = await Promise.all([wave, peak].map((source) => fieldOf(source)));

describe("a field", () => {
  test("meets its tolerance, with small cells only where it needs them", () => {
    expect(Math.max(errorOf(waves, wave), errorOf(peaked, peak))).toBeLessThan(1e-7);
    expect(peaked.info.depth).toBeGreaterThan(waves.info.depth);
    expect(peaked.info.cells).toBeLessThan((waves.info.cells * 8 ** (peaked.info.depth - waves.info.depth)) / 2);
    expect([peaked.info.warnings, peaked.domain, peaked.components]).toEqual([[], domain, [""]]);
  });

  test("has derivatives, an integral and a norm", async () => {
    const slopes = (x, y, z) => [2, 1].map((k) => k * Math.cos(2 * x + y) * Math.exp(z / 2)).concat(wave(x, y, z) / 2);
    expect(errorOf(waves.gradient(), slopes)).toBeLessThan(1e-6);
    expect(errorOf(waves.derivative("y").derivative("x"), (...at) => -2 * wave(...at))).toBeLessThan(1e-5);
    expect(waves.gradient().gradient().components.join()).toBe("xx,xy,xz,yx,yy,yz,zx,zy,zz");
    expect(peaked.integral()[0] / (Math.PI / 40) ** 1.5).toBeCloseTo(1, 4);
    expect(peaked.norm() ** 2 / (Math.PI / 80) ** 1.5).toBeCloseTo(1, 7);
    const cubic = await fieldOf("x^2*y", { degree: 5, minDepth: 0 });
    expect(cubic.integral()[0]).toBeCloseTo(((1.3 ** 3 + 1) / 6) * 1.4, 13);
  });

  test("adds to, and multiplies with, one on other cells and of another degree", async () => {
    const vector = await fieldOf(["x", "y*z", 2], { degree: 4, minDepth: 0 });
    expect(errorOf(waves.minus(peaked.times(3)), (...at) => wave(...at) - 3 * peak(...at))).toBeLessThan(1e-7);
    expect(errorOf(vector.plus(waves.gradient()).minus(waves.gradient()), (x, y, z) => [x, y * z, 2])).toBeLessThan(
      1e-13,
    );
    expect(errorOf(vector.times(waves), (x, y, z) => [x, y * z, 2].map((own) => own * wave(x, y, z)))).toBeLessThan(
      1e-7,
    );
    const square = peaked.dot(peaked);
    expect(square.info.cells).toBeGreaterThan(peaked.info.cells);
    expect(errorOf(square, (...at) => peak(...at) ** 2)).toBeLessThan(2e-7);
  });

  test("may be complex", async () => {
    const turning = await fieldOf("exp(i*k*x)", { parameters: { k: 2 } });
    expect(errorOf(turning.times(turning), (x) => [Math.cos(4 * x), Math.sin(4 * x)])).toBeLessThan(1e-7);
    expect(errorOf(turning.gradient(), (x) => [-2 * Math.sin(2 * x), 2 * Math.cos(2 * x), 0, 0, 0, 0])).toBeLessThan(
      1e-6,
    );
    expect(turning.gradient().components.join()).toBe("x_re,x_im,y_re,y_im,z_re,z_im");
  });

  test("takes points on its faces, refuses those beyond, and wraps them if periodic", async () => {
    expect(
      maximumError(waves.at([...domain.min, ...domain.max]), [wave(...domain.min), wave(...domain.max)]),
    ).toBeLessThan(1e-7);
    expect(() => waves.at([0, 0.5, 3, 0, 1.01, 3])).toThrow(/^Point 1 is \(0, 1.01, 3\), outside the domain/);
    expect(() => waves.at([0, Number.NaN, 3])).toThrow(expect.objectContaining({ code: "NOT_FINITE" }));
    const periodic = await fieldOf("sin(2*pi*y)", { boundary: "periodic" });
    expect(periodic.at([50, -7.75, 0])[0]).toBeCloseTo(1, 6);
  });

  test("gives voxels that fill its domain and carry its values", () => {
    const { positions, corners, fields, depths } = peaked.voxels({ name: "charge", subdivisions: 2 });
    const volumeOf = (box) =>
      [0, 1, 2].reduce(
        (all, axis) =>
          all * (positions[3 * corners[8 * box + 2 ** axis] + axis] - positions[3 * corners[8 * box] + axis]),
        1,
      );
    expect(depths.reduce((sum, _, box) => sum + volumeOf(box), 0)).toBeCloseTo(2.3 * 1.4, 10);
    expect([fields[0].name, depths.length]).toEqual(["charge", 8 * peaked.info.cells]);
    expect(maximumError(fields[0].values, tabulated(peak, positions))).toBeLessThan(1e-7);
  });
});

describe("a source", () => {
  test.each([
    ["open", 5, 1e-5],
    ["open", 1, 2e-2],
    ["periodic", 7, 1e-6],
  ])("may be a grid: %s, of degree %i", async (boundary, interpolation, bound) => {
    const exact = (x, y, z) => [
      Math.sin(2 * Math.PI * x + 1) * Math.cos(2 * Math.PI * z),
      Math.cos(2 * Math.PI * y),
      1,
    ];
    const shape = [31, 28, 33];
    const place = (axis, index) => index / (shape[axis] - Number(boundary === "open")) - 0.5;
    const values = Array.from({ length: 31 * 28 * 33 }, (_, at) =>
      exact(place(0, Math.floor(at / 924)), place(1, Math.floor(at / 33) % 28), place(2, at % 33)),
    ).flat();
    const field = await volumeField({
      source: { shape, values, interpolation },
      domain: UNIT_BOX,
      boundary,
      degree: 9,
      maxDepth: 2,
    });
    const inside = pointsIn(UNIT_BOX, 500, seededRandom(2));
    expect(maximumError(field.at(inside), tabulated(exact, inside))).toBeLessThan(bound);
  });

  test("with a jump stops at the depth limit, and says so", async () => {
    const { info } = await volumeField({ source: "step(0.3 - r)", domain: UNIT_BOX, degree: 4, maxDepth: 4 });
    expect(info.warnings).toEqual([
      expect.stringMatching(
        /^source is not resolved near .* stopped at depth 4, so the error is about .*e-[12] and not 1e-6/,
      ),
    ]);
  });

  test.each([
    [{ source: () => Number.NaN }, "NOT_FINITE", /^source is NaN at \(/],
    [{ source: "log(x)" }, "NOT_FINITE", /^source is NaN at \(-/],
    [{ source: () => {} }, "INVALID_ARGUMENT", /^source returned undefined at/],
    [{ source: async () => 1 }, "INVALID_ARGUMENT", /must not be async/],
    [
      { source: (x) => (x < 0 ? [1, 2, 3] : [1, 2]) },
      "INVALID_ARGUMENT",
      /^source returned \[1,2\] .* an array of 3 numbers/,
    ],
    [{ source: "process.exit(1)" }, "INVALID_ARGUMENT", /position 8/],
    [{ source: "dx*a" }, "INVALID_ARGUMENT", /unknown name "dx" .* use r, x, y or z/],
    [{ source: ["x", "i", "z"] }, "INVALID_ARGUMENT", /^source\[1\] .* real formula/],
    [{ source: new Float64Array(8) }, "INVALID_ARGUMENT", /a grid as \{ shape, values \}/],
    [{ source: { shape: [2, 2, 2], values: [1, 2, 3] } }, "LENGTH_MISMATCH", /length 3, .* 8 points/],
    [{ source: peaked, domain: UNIT_BOX }, "INVALID_ARGUMENT", /^source is open from \[-1,0,2\]/],
    [{ domain: undefined }, "INVALID_ARGUMENT", /^domain is undefined/],
    [{ domain: { min: [0, 0, 0], max: [1, 0, 1] } }, "INVALID_ARGUMENT", /^domain.max\[1\] is 0/],
    [{ domain: { min: [0, 0], max: [1, 1] } }, "LENGTH_MISMATCH", /^domain.min has length 2/],
    [{ domain: { min: [0, 0, 0], max: [1, 1, 100] } }, "LIMIT_EXCEEDED", /factor of 100/],
    [{ boundary: ["periodic", "open", "open"] }, "INVALID_ARGUMENT", /^boundary/],
    [{ minDepth: 9 }, "LIMIT_EXCEEDED", /^A depth of 9/],
    [{ degree: 21 }, "INVALID_ARGUMENT", /^degree is 21/],
    [{ depth: 3 }, "UNSUPPORTED", /"depth" is not supported/],
    [{ signal: AbortSignal.abort() }, "ABORTED", /aborted/],
  ])("is refused with its cause: %#", async (options, code, message) => {
    await expect(fieldOf("x", options)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });
});

test.each(["open", "periodic"])("cells that touch in an %s domain differ by one level at most", (boundary) => {
  const random = seededRandom(3);
  let cells = Octree.uniform(readFrame({ min: [0, 0, 0], max: [2, 1, 1] }, boundary), 0);
  for (let round = 0; round < 6; round++)
    cells = cells.refined([cells.locate(0, 0.49, 0.99), Math.floor(random() * cells.count)]);
  const touch = (a, b) =>
    [2, 1, 1].every((period, axis) => {
      const apart = Math.abs(cells.centre(a, axis) - cells.centre(b, axis));
      return Math.min(apart, boundary === "open" ? apart : period - apart) <= cells.halfWidth(a) + cells.halfWidth(b);
    });
  const all = [...cells.leaves.keys()];
  const steps = all.map((a) =>
    Math.max(...all.filter((b) => touch(a, b)).map((b) => cells.levelOf(a) - cells.levelOf(b))),
  );
  expect([cells.depth >= 6, Math.max(...steps)]).toEqual([true, 1]);
  expect(all.reduce((sum, cell) => sum + (2 * cells.halfWidth(cell)) ** 3, 0)).toBe(2);
});

test("a field as a source brings its domain, its boundary and its warnings", async () => {
  const jump = await volumeField({
    source: "step(0.3 - r)",
    domain: UNIT_BOX,
    boundary: "periodic",
    degree: 3,
    maxDepth: 1,
  });
  const again = await volumeField({ source: jump, degree: 4, maxDepth: 1 });
  expect([again.domain, again.boundary, jump.info.warnings.length]).toEqual([UNIT_BOX, "periodic", 1]);
  expect(again.info.warnings[0]).toBe(jump.info.warnings[0]);
  expect(again.minus(jump).norm()).toBeLessThan(1e-13);
});
