import { boxMesh, refineMesh } from "@farfield/mesh";
import {
  circlePoints,
  crossSectionOf,
  discMesh,
  relativeError,
  sphereFarField,
  sphereScattered,
} from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { ALONG_X, ball, cases, cube, plate, slow, solve, together } from "./shapes.js";

const [CIRCLE, LINED] = [circlePoints(2, 12), { impedance: { re: 1, im: 0.5 } }];
const farOf = async (options) => (await solve(options)).farField(CIRCLE);

describe("a sphere of 320 triangles matches its series", () => {
  test.each(
    cases(
      [
        { surface: "soft", wavenumber: Math.PI },
        { surface: "hard", wavenumber: Math.PI, incident: { position: [0, 1.4, 0] } },
        { surface: "hard", wavenumber: 1e-7 },
      ],
      [
        { surface: "soft", wavenumber: 1e-7 },
        { surface: LINED, wavenumber: Math.PI },
        { surface: LINED, wavenumber: 0.2 },
        { surface: { impedance: { re: 1e-6, im: 0 } }, wavenumber: 2 },
        { surface: { impedance: { re: 1e6, im: 0 } }, wavenumber: 0.01 },
      ],
    ),
  )("$surface at ka = $wavenumber", async (own) => {
    const problem = { incident: ALONG_X, ...own };
    const sound = await solve({ ...problem, mesh: ball(2) });
    expect(relativeError((await sound.nearField(CIRCLE)).scattered, sphereScattered(problem, CIRCLE))).toBeLessThan(
      0.015,
    );
    expect(relativeError(await sound.farField(CIRCLE), sphereFarField(problem, CIRCLE))).toBeLessThan(0.015);
    expect(sound.info.iterations).toBeLessThan(20);
  });

  slow.each([0.3, 1])(
    "on its surface too, at ka = %f, where a target gets the pressure outside",
    async (wavenumber) => {
      const problem = { surface: LINED, wavenumber, incident: ALONG_X };
      const { mesh, pressure, normalDerivative, nearField } = await solve({ ...problem, mesh: ball(2) });
      const { scattered, total } = await nearField(mesh.vertices);
      expect(relativeError(scattered, sphereScattered(problem, mesh.vertices))).toBeLessThan(0.04);
      expect(relativeError(total, pressure)).toBeLessThan(1e-12);
      // −i/Z = −0.4 − 0.8i.
      const [re, im] = pressure;
      const slope = [-0.4 * re + 0.8 * im, -0.8 * re - 0.4 * im].map((part) => wavenumber * part);
      expect(relativeError(normalDerivative.subarray(0, 2), slope)).toBeLessThan(1e-12);
    },
  );

  slow.each([LINED, "soft", "hard"])("as a thin shell with a pinhole: %j", async (surface) => {
    const problem = { surface, wavenumber: 1.5, incident: ALONG_X };
    let mesh = ball(2);
    for (let step = 0; step < 5; step++) mesh = refineMesh(mesh, (triangle) => triangle === 0);
    const sound = await solve({ ...problem, mesh: { ...mesh, triangles: mesh.triangles.subarray(3) } });
    expect([sound.info.screenTriangles, sound.info.warnings]).toEqual([
      mesh.triangles.length / 3 - 1,
      [expect.stringContaining("1 hole, at")],
    ]);
    expect(relativeError(await sound.farField(CIRCLE), sphereFarField(problem, CIRCLE))).toBeLessThan(0.02);
  });
});

describe("screens", () => {
  test("a hard plate of two triangles is heard, also beside a body", async () => {
    const problem = { surface: "hard", wavenumber: 0.5, incident: { direction: [0, 0, 1] } };
    const speck = boxMesh({ size: [0.01, 0.01, 0.01], center: [2, 0, 0] });
    const [coarse, fine] = [
      await solve({ ...problem, mesh: together(speck, plate(0, 1)) }),
      await solve({ ...problem, mesh: plate(0, 8) }),
    ];
    expect(relativeError(await coarse.farField([0, 0, -1]), await fine.farField([0, 0, -1]))).toBeLessThan(0.15);
  });

  slow("a small disc has the static limits, and no warning", async () => {
    const problem = { mesh: discMesh(6), wavenumber: 1e-3, incident: { direction: [0, 0, 1] } };
    const [soft, hard] = [await solve(problem), await solve({ ...problem, surface: "hard" })];
    expect(Math.abs((await soft.farField([0, 0, 1]))[0] / (-2 / Math.PI) - 1)).toBeLessThan(0.015);
    expect(Math.abs((await hard.farField([0, 0, 1]))[0] / (2e-6 / (3 * Math.PI)) - 1)).toBeLessThan(0.05);
    expect([soft.info.warnings, hard.density.at(-1)]).toEqual([[], 0]);
  });

  const finned = (divisions) => together(cube(divisions), plate(0.5, divisions));

  slow("a hard fin in a plane of symmetry changes nothing", async () => {
    const problem = { surface: "hard", wavenumber: 4, incident: { direction: [1, 2, 0] }, edgesPerWavelength: 4 };
    const [alone, found] = [await farOf({ ...problem, mesh: cube() }), await farOf({ ...problem, mesh: finned(2) })];
    expect(relativeError(found, alone)).toBeLessThan(0.01);
  });

  test.each(cases(["hard"], ["soft", { impedance: { re: 0, im: 2 } }]))(
    "a body with a fin loses no energy: %j",
    async (surface) => {
      const direction = [0.6, 0, 0.8];
      const sound = await solve({ mesh: finned(4), surface, wavenumber: 3, incident: { direction } });
      const extinction = ((4 * Math.PI) / 3) * (await sound.farField(direction))[1];
      expect(Math.abs((await crossSectionOf(sound.farField, 100)) / extinction - 1)).toBeLessThan(0.03);
      expect(sound.info.screenTriangles).toBe(32);
    },
  );
});

test("waves add up with their amplitudes, and a body is silent inside", async () => {
  const [wave, source] = [{ direction: [0, -3, 4] }, { position: [0, 0, 3] }];
  const at = async (incident) =>
    (await solve({ incident, formulation: "single-layer", tolerance: 1e-4 })).nearField([2, 0, 1, 0.1, 0.2, 0]);
  const [a, b] = [await at(wave), await at(source)];
  const both = await at([
    { ...wave, amplitude: 2 },
    { ...source, amplitude: { re: 0, im: 30 } },
  ]);
  const sum = [2 * a.total[0] - 30 * b.total[1], 2 * a.total[1] + 30 * b.total[0], 0, 0];
  expect(relativeError(both.total, sum)).toBeLessThan(1e-3);
  const incident = a.total.map((value, index) => value - a.scattered[index]);
  expect(relativeError(incident, [Math.cos(0.8), Math.sin(0.8), Math.cos(0.12), -Math.sin(0.12)])).toBeLessThan(1e-14);
  expect([...both.inside, ...both.total.subarray(2)]).toEqual([0, 1, 0, 0]);
});

slow("two tiny hard balls, many wavelengths apart, scatter as each does alone", async () => {
  const [{ vertices, triangles }, wavenumber] = [ball(2), 1e-4];
  const other = { vertices: vertices.map((x, at) => (at % 3 === 2 ? x + 1e5 : x)), triangles };
  const found = await farOf({ mesh: together(ball(2), other), surface: "hard", wavenumber });
  const alone = sphereFarField({ surface: "hard", wavenumber, incident: ALONG_X }, CIRCLE);
  expect(
    relativeError(
      found,
      alone.map((part) => 2 * part),
    ),
  ).toBeLessThan(0.01);
});

slow("a source all but on a hard body is heard as that place hears the listener", async () => {
  const [ear, listener] = [
    [0.5001, 0.1, 0.2],
    [-1, 2, 0.5],
  ];
  const heard = async (position, target) =>
    (await (await solve({ mesh: cube(10), surface: "hard", incident: { position } })).nearField(target)).total;
  expect(relativeError(await heard(ear, listener), await heard(listener, ear))).toBeLessThan(0.01);
});

describe("a faulty mesh gives the field of the sound one", () => {
  const hard = { surface: "hard", wavenumber: 1.2 };
  const sound = farOf(hard);

  test("facing inwards, with loose triangles", async () => {
    const { vertices, triangles } = ball(1);
    const loose = [...triangles].reverse().flatMap((vertex) => [...vertices.subarray(3 * vertex, 3 * vertex + 3)]);
    const found = await farOf({ ...hard, mesh: { vertices: loose, triangles: [...triangles.keys()] } });
    expect(relativeError(found, await sound)).toBeLessThan(1e-3);
  });

  test("with a vertex on a neighbour's side", async () => {
    const { vertices, triangles } = ball(1);
    const [[a, b, c], added] = [triangles, vertices.length / 3];
    const middle = [0, 1, 2].map((k) => (vertices[3 * a + k] + vertices[3 * b + k]) / 2);
    const mesh = {
      vertices: [...vertices, ...middle],
      triangles: [a, added, c, added, b, c, ...triangles.subarray(3)],
    };
    const { info, farField } = await solve({ ...hard, mesh });
    expect([info.screenTriangles, info.warnings]).toEqual([0, []]);
    expect(relativeError(await farField(CIRCLE), await sound)).toBeLessThan(2e-3);
  });

  test("with a seam that rounding has opened; a wider gap is named", async () => {
    const { vertices, triangles } = ball(1);
    const opened = (gap) => ({
      vertices: [...vertices, ...vertices.map((x) => x * (1 + gap))],
      triangles: triangles.map((vertex, at) => vertex + (at < 120 ? 0 : vertices.length / 3)),
    });
    const [fine, wide] = [await solve({ ...hard, mesh: opened(1e-6) }), await solve({ ...hard, mesh: opened(1e-3) })];
    expect([fine.info.warnings, wide.info.warnings]).toEqual([[], [expect.stringContaining("has a gap at (")]]);
    expect(relativeError(await fine.farField(CIRCLE), await sound)).toBeLessThan(1e-3);
  });

  test("as two boxes that meet at a face, with only its corners in common, it is warned of", async () => {
    const mesh = together(cube(2), boxMesh({ center: [1, 0, 0], divisions: 3 }));
    const { info } = await solve({ mesh, formulation: "single-layer", tolerance: 1e-2 });
    expect(info.warnings).toEqual([expect.stringContaining("cut or touch")]);
  });

  slow("with a hollow inside", async () => {
    const { mesh, farField } = await solve({ ...hard, mesh: together(cube(), ball(1)) });
    expect(mesh.triangles.length / 3).toBe(80);
    expect(relativeError(await farField(CIRCLE), await sound)).toBeLessThan(1e-3);
  });

  slow.each(["soft", "hard"])("as two %s boxes that overlap", async (surface) => {
    const box = (size, center, divisions) => boxMesh({ size, center, divisions });
    const [whole, peg] = [box([1, 1, 1], [0, 0, 0], 8), box([0.5, 0.5, 0.5], [0.26, 0, 0], 4)];
    const { info, farField } = await solve({ surface, wavenumber: 0.5, mesh: together(whole, peg) });
    expect(info.warnings).toEqual([expect.stringContaining("cut or touch")]);
    expect(relativeError(await farField(CIRCLE), await farOf({ surface, wavenumber: 0.5, mesh: whole }))).toBeLessThan(
      0.02,
    );
  });

  slow("with a wall inside", async () => {
    const { mesh, farField } = await solve({ ...hard, mesh: together(cube(), plate(-0.5, 2)) });
    expect(mesh.triangles.length / 3).toBe(48);
    expect(relativeError(await farField(CIRCLE), await farOf({ ...hard, mesh: cube() }))).toBeLessThan(1e-3);
  });
});
