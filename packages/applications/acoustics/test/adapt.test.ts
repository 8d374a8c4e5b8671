import { sphereMesh } from "@farfield/mesh";
import { circlePoints, relativeError, sphereFarField, squareMesh } from "@farfield/testing";
import { expect, test } from "vitest";
import { scatter, scatterAdaptively } from "../dist/index.js";
import { cases, slow } from "./shapes.js";

const AROUND = [0, 0, 1, 1, 0, 1, -1, 1, -1, 0, 1, -2];
const SCREEN = {
  mesh: squareMesh(1),
  surface: "soft",
  wavenumber: 3,
  incident: { direction: [1, 0, -1] },
  tolerance: 1e-3,
  threads: 1,
};

test.each(
  cases(
    [["soft", "single-layer"]],
    [
      ["soft", "combined"],
      ["hard", "combined"],
      [{ impedance: 3 }, "combined"],
    ],
  ),
)("a %o screen by %s beats an even mesh of as many vertices", async (surface, formulation) => {
  const [problem, fractions] = [{ ...SCREEN, surface }, []];
  const errorOf = async (sound) => relativeError(await sound.farField(AROUND), exact);
  const exact = await (await scatter({ ...problem, formulation, mesh: squareMesh(20, 3) })).farField(AROUND);
  const onProgress = ({ fraction }) => fractions.push(fraction);
  const sound = await scatterAdaptively({ ...problem, formulation, vertices: 169, passes: 2, onProgress });
  expect(await errorOf(sound)).toBeLessThan(
    0.6 * (await errorOf(await scatter({ ...problem, formulation, mesh: squareMesh(12) }))),
  );
  expect(Math.abs(sound.mesh.vertices.length / 3 / 169 - 1)).toBeLessThan(0.12);
  expect([sound.steps.map(({ level }) => level), sound.info.warnings]).toEqual([[0, 0, 0, 1, 1], []]);
  expect([fractions, fractions.at(-1)]).toEqual([fractions.toSorted((a, b) => a - b), 1]);
});

slow.each(["soft", "hard"])(
  "a %s ball with a projection outgrows its mesh, and `change` tells its error",
  async (surface) => {
    const problem = { surface, wavenumber: 2, incident: { direction: [1, 0, 0] } };
    const project = (point) => point.map((x) => x / Math.hypot(...point));
    const sound = await scatterAdaptively({
      ...problem,
      mesh: sphereMesh({ subdivisions: 1 }),
      project,
      vertices: 600,
      passes: 1,
    });
    const error = relativeError(
      await sound.farField(circlePoints(1, 36)),
      sphereFarField(problem, circlePoints(1, 36)),
    );
    expect(error).toBeLessThan(0.015);
    expect(Math.abs(Math.log2(sound.change / error))).toBeLessThan(1);
  },
);

slow("a source just above the floor of a groove stays outside the coarsest mesh", async () => {
  const { vertices, triangles } = sphereMesh({ subdivisions: 4 });
  const waisted = vertices.map((x, at) =>
    at % 3 === 2 ? x : x * (1 - 0.3 * Math.exp(-10 * vertices[at - (at % 3) + 2] ** 2)),
  );
  const problem = { ...SCREEN, mesh: { vertices: waisted, triangles }, formulation: "single-layer", wavenumber: 1 };
  const { steps } = await scatterAdaptively({
    ...problem,
    incident: { position: [0.705, 0, 0] },
    vertices: 300,
    passes: 1,
  });
  expect(steps[0].vertices).toBeLessThan(300);
});

test("too few vertices for the wave get a warning", async () => {
  const { info } = await scatterAdaptively({
    ...SCREEN,
    formulation: "single-layer",
    wavenumber: 13,
    vertices: 50,
    passes: 1,
  });
  expect(info.warnings.join()).toContain("highest frequency");
});

test.each([
  [{ vertices: 10 }, "INVALID_ARGUMENT", "vertices is 10"],
  [{ vertices: 100, wavenumber: 100 }, "INVALID_ARGUMENT", "needs at least"],
  [{ wavenumber: 1e6 }, "LIMIT_EXCEEDED", "units"],
  [{ mode: "fast" }, "INVALID_ARGUMENT", "mode"],
  [{ edgesPerWavelength: 8 }, "UNSUPPORTED", "edgesPerWavelength"],
  [{ initialGuess: [] }, "UNSUPPORTED", "initialGuess"],
  [{ signal: AbortSignal.abort() }, "ABORTED", "signal"],
])("%o is refused", async (options, code, words) => {
  await expect(scatterAdaptively({ ...SCREEN, ...options })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});
