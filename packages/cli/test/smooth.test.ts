import { encodeMesh } from "@farfield/io";
import { readMeshFile } from "@farfield/io/node";
import { boxMesh, sphereMesh } from "@farfield/mesh";
import { fluxFrom } from "@farfield/testing";
import { expect, test } from "vitest";
import { farfield, files, parseCsv, runMain } from "./command.js";

const bytesOf = (mesh) => Buffer.concat([...encodeMesh({ mesh }, "msh")]);
const [ball, cube] = [sphereMesh({ subdivisions: 1 }), boxMesh()];
const UNSPLIT = ["--max-triangles", "0"];

test("the quadrature goes from stdin to stdout, and its flux error to stderr", () => {
  const { status, stdout, stderr } = farfield(["smooth", "-", ...UNSPLIT], { input: bytesOf(ball) });
  const { header, columns } = parseCsv(stdout);
  expect([status, header], stderr).toEqual([
    0,
    "x,y,z,normal_x,normal_y,normal_z,weight,mean_curvature,gaussian_curvature",
  ]);
  const rule = { points: columns(0, 3), normals: columns(3, 3), weights: columns(6) };
  expect([rule.weights.length, fluxFrom(rule, [0.1, 0, 0])]).toEqual([80 * 15, expect.closeTo(1, 6)]);
  expect(Number(stderr.match(/Flux error: (.*)/)[1])).toBeLessThan(1e-6);
});

test("curved triangles are written for Gmsh and ParaView, and flat ones as PolyData", async () => {
  files.write("ball.msh", bytesOf(ball));
  const written = async (...args) => (await runMain(["smooth", "ball.msh", ...UNSPLIT, ...args])).status;
  expect(await written("--order", "2", "-o", "a.msh", "--quadrature", "q.csv", "--plot", "a.svg")).toBe(0);
  expect([await written("--order", "5", "-o", "a.vtu"), await written("--order", "3", "-o", "a.vtp")]).toEqual([0, 0]);

  const [curved, flat] = [await readMeshFile(files.path("a.msh")), await readMeshFile(files.path("a.vtp"))];
  expect([curved.defects, curved.mesh.midpoints.length, flat.defects, flat.mesh.triangles.length]).toEqual([
    [],
    9 * 80,
    [],
    3 * 9 * 80,
  ]);
  expect(files.read("a.vtu")).toContain(`NumberOfPoints="${40 * 5 ** 2 + 2}" NumberOfCells="80"`);
  expect(parseCsv(files.read("q.csv")).columns(6)).toHaveLength(80 * 6);
  expect(files.read("a.svg")).toContain("Mean curvature");
});

test.each([
  [2, { ...cube, triangles: cube.triangles.subarray(3) }, [], /1 hole, at .* closed surface/],
  [1, cube, UNSPLIT, /triangles 0, 1, .* raise --sharpness from 2.5, or raise --max-triangles/],
  [1, cube, ["--width", "3"], /lower --width from 3/],
  [2, cube, ["--order", "11"], /Gmsh's triangles end at 10/],
  [2, cube, ["--width", "wide"], /local, global or a positive length/],
  [2, cube, ["--source-order", "13"], /--source-order is 13/],
  [2, cube, ["--quadrature", "q.stl"], /\.csv, \.npy/],
])("case %# ends with status %d, and leaves an earlier file alone", async (status, mesh, args, words) => {
  files.write("in.msh", bytesOf(mesh));
  files.write("out.msh", "earlier");
  const outcome = await runMain(["smooth", "in.msh", "-o", "out.msh", ...args]);
  expect(outcome).toEqual({ status, stderr: expect.stringMatching(words) });
  expect([files.list(), files.read("out.msh")]).toEqual([["in.msh", "out.msh"], "earlier"]);
});
