import { boxMesh } from "@farfield/mesh";
import { circlePoints, discMesh, relativeError } from "@farfield/testing";
import { expect, test } from "vitest";
import { scatterSweep } from "../dist/index.js";
import { ALONG_X, ball, plate, slow, solve as solveAny } from "./shapes.js";

/** Collocation is the quickest to assemble. */
const solve = (options) => solveAny({ formulation: options.surface ? "combined" : "single-layer", ...options });

test("collocation takes fewer iterations with its scaling, and none from its own solution", async () => {
  const { vertices, triangles } = plate(0, 8);
  const mesh = { vertices: vertices.map((x, at) => (at % 3 ? x : x ** 4)), triangles };
  const problem = { mesh, formulation: "single-layer", tolerance: 1e-4 };
  const [scaled, plain] = [await solve(problem), await solve({ ...problem, diagonalScaling: false })];
  expect(scaled.info.iterations).toBeLessThan(0.6 * plain.info.iterations);
  expect(relativeError(await scaled.farField([0, 0, 1]), await plain.farField([0, 0, 1]))).toBeLessThan(1e-3);
  expect((await solve({ ...problem, initialGuess: scaled.density })).info.iterations).toBe(0);
});

slow.each([0.1, 1])("a hard body starts from its own solution too, at k = %f", async (wavenumber) => {
  const { density } = await solve({ surface: "hard", wavenumber });
  expect((await solve({ surface: "hard", wavenumber, initialGuess: density })).info.iterations).toBe(0);
});

test("a sweep in hertz is the same as its wavenumbers, and its progress never falls", async () => {
  const [fractions, found] = [[], []];
  const problem = {
    mesh: ball(1),
    surface: "soft",
    formulation: "single-layer",
    incident: ALONG_X,
    tolerance: 1e-3,
    threads: 1,
  };
  const onProgress = ({ fraction }) => fractions.push(fraction);
  for await (const sound of scatterSweep({
    ...problem,
    frequencies: [100, 250],
    speedOfSound: 500 * Math.PI,
    onProgress,
  }))
    found.push(sound);
  expect(found.map(({ wavenumber }) => wavenumber)).toEqual([expect.closeTo(0.4, 14), expect.closeTo(1, 14)]);
  expect(relativeError(found[1].density, (await solve({})).density)).toBeLessThan(1e-9);
  expect([fractions, fractions.at(-1)]).toEqual([fractions.toSorted((a, b) => a - b), 1]);
});

test("a coarse mesh is told the highest frequency that it resolves, and can be split", async () => {
  // The cube's longest edge is √2, and 343/(6√2) = 40.42.
  const problem = { mesh: boxMesh(), wavenumber: undefined, frequency: 50 };
  const { info } = await solve(problem);
  expect(info.warnings).toEqual([expect.stringMatching(/too coarse for 50 Hz.* 40\.4 Hz \(wavenumber 0\.74\)/)]);
  expect(info.highestFrequency).toBeCloseTo(343 / (6 * Math.SQRT2), 10);
  expect((await solve({ ...problem, frequency: 40.4 })).info.warnings).toEqual([]);
  expect((await solve({ ...problem, frequency: 400 })).info.warnings).toEqual([expect.stringContaining(" 40.4 Hz")]);
  const split = await solve({ ...problem, edgesPerWavelength: 6 });
  expect([split.info.warnings, split.mesh.triangles.length / 3]).toEqual([[], 48]);
});

test("what the mesh misses besides the sound's wavelength is warned of", async () => {
  const warningsOf = async (options) => (await solve(options)).info.warnings;
  expect(await warningsOf({ incident: { position: [0, 0, 1.1] } })).toEqual([expect.stringContaining("too close")]);
  expect(await warningsOf({ incident: { position: [0, 0, 1.5] } })).toEqual([]);
  const [spring, mass] = [0.3, -0.3].map((im) => ({ surface: { impedance: { re: 0.02, im } } }));
  expect([await warningsOf(spring), await warningsOf(mass)]).toEqual([[expect.stringContaining("surface wave")], []]);
});

test("the mesh of a result is the caller's to change", async () => {
  const { mesh, farField } = await solve({});
  const before = await farField([1, 0, 0]);
  mesh.vertices.fill(0);
  expect(await farField([1, 0, 0])).toEqual(before);
});

test.each([
  [{ wavenumber: undefined }, "INVALID_ARGUMENT", "Neither wavenumber nor frequency"],
  [{ frequency: 100 }, "INVALID_ARGUMENT", "Both wavenumber and frequency"],
  [{ wavenumber: 0 }, "INVALID_ARGUMENT", "wavenumber is 0"],
  [{ wavenumber: 1e-200 }, "LIMIT_EXCEEDED", "check the units"],
  [{ wavenumber: 1e4 }, "LIMIT_EXCEEDED", "the highest frequency that it resolves"],
  [{ wavenumber: 1e4, edgesPerWavelength: 6 }, "LIMIT_EXCEEDED", "2000000 triangles"],
  [{ surface: "rigid" }, "INVALID_ARGUMENT", '"soft", "hard" or { impedance }'],
  [{ surface: { impedance: -1 } }, "INVALID_ARGUMENT", "cannot add energy"],
  [{ surface: { impedance: 0 } }, "INVALID_ARGUMENT", "take a soft or a hard surface"],
  [{ surface: "hard", formulation: "single-layer" }, "UNSUPPORTED", "soft surfaces only"],
  [{ incident: [] }, "INVALID_ARGUMENT", "give a plane wave"],
  [{ incident: [1, 0, 0] }, "INVALID_ARGUMENT", "give a plane wave"],
  [{ incident: { direction: [0, 0, 0] } }, "INVALID_ARGUMENT", "not zero"],
  [{ incident: [ALONG_X, { position: [0, 2] }] }, "INVALID_ARGUMENT", "incident[1].position"],
  [{ incident: { position: [0, 0, 0.5] } }, "INVALID_ARGUMENT", "inside a body"],
  [{ incident: { position: [0.1, 0.2, 0] }, mesh: discMesh(2) }, "INVALID_ARGUMENT", "on the surface"],
  [{ initialGuess: [1, 0] }, "LENGTH_MISMATCH", "42 vertices"],
  [{ targets: [2, 0, 0] }, "UNSUPPORTED", '"targets"'],
  [{ maxIterations: 1 }, "NOT_CONVERGED", "At the wavenumber 1, the residual is still"],
  [{ signal: AbortSignal.abort() }, "ABORTED", ""],
])("bad input is refused: %#", async (options, code, words) => {
  await expect(solve(options)).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
});

test("the fields check their points", async () => {
  const { nearField, farField } = await solve({ incident: { position: [2, 0, 0] } });
  await expect(nearField([1, 2])).rejects.toMatchObject({ code: "LENGTH_MISMATCH" });
  await expect(nearField([1, 2, Number.NaN])).rejects.toMatchObject({ code: "NOT_FINITE" });
  await expect(farField([1, 0, 0, 0, 0, 0])).rejects.toThrow("Direction 1");
  expect([(await nearField([])).total.length, (await farField([])).length]).toEqual([0, 0]);
  const { total, warnings } = await nearField(circlePoints(2, 4));
  expect([total.every(Number.isFinite), warnings]).toEqual([true, [expect.stringContaining("lies on the source")]]);
});
