import { readFileSync } from "node:fs";
import { encodeGridValues, readGridValues } from "@farfield/io";
import { bump, maximumError, tabulated } from "@farfield/testing";
import { expect, test } from "vitest";
import { files, parseCsv, runMain } from "./command.js";

const QUICK = ["--tolerance", "2e-3", "--threads", "1"];

test("a formula's potential goes to targets, with a picture, and to ParaView", async () => {
  const job = ["volume", "(6*a - 4*a^2*r^2)*exp(-a*r^2)", "--parameter", "a=15", "--domain", "-1,1", ...QUICK];
  files.write("probes.csv", "x,y,z\n0,0,0\n0.1,-0.2,0.3\n1,1,1\n");
  const { status, stderr } = await runMain([...job, "--targets", "probes.csv", "-o", "u.csv", "--plot", "u.svg"]);
  const { header, columns } = parseCsv(files.read("u.csv"));
  expect([status, header]).toEqual([0, "x,y,z,potential"]);
  expect(maximumError(columns(3), tabulated(bump(15).potential, columns(0, 3)))).toBeLessThan(2e-3);
  expect(stderr).toMatch(
    /^Found the potential in .* cells of degree 6 .*\nEstimated relative error: .*\nWrote .*u.csv.*\nDrew .*u.svg: potential at z = 0/,
  );
  await runMain([...job, "--subdivisions", "1", "-o", "u.vtu"]);
  expect(files.read("u.vtu")).toContain(`NumberOfCells="${/([\d,]+) cells/.exec(stderr)[1].replace(",", "")}"`);
});

test("a periodic .npy grid gives one of the same shape", async () => {
  const shape = [24, 12, 10];
  const wave = Array.from(
    { length: 2880 },
    (_, at) => Math.sin((Math.PI * Math.floor(at / 120)) / 12) + Math.cos((Math.PI * (at % 10)) / 5),
  );
  files.write("f.npy", Buffer.concat([...encodeGridValues({ shape, values: wave.map((u) => Math.PI ** 2 * u) })]));
  expect(
    (await runMain(["volume", "f.npy", "--domain", "3,5", "--boundary", "periodic", "-o", "u.npy", ...QUICK])).status,
  ).toBe(0);
  const potential = await readGridValues(readFileSync(files.path("u.npy")));
  expect(potential.shape).toEqual(shape);
  expect(maximumError(potential.values, wave)).toBeLessThan(2e-3);
});

test.each([
  [["x"], /required option '--domain/],
  [["x", "--domain", "1,0"], /rising pair/],
  [["--domain", "0,1"], /Give the source once/],
  [["x +", "--domain", "0,1"], /source "x \+" has an early end/],
  [["x", "--domain", "0,1", "--kernel", "stokes3d"], /source has 1 component; give it 3/],
  [["x", "--domain", "0,1", "--kernel", "laplace2d"], /Allowed choices are laplace3d/],
  [["x", "--domain", "0,1", "--parameter", "a=1"], /"a", which is not in the source/],
  [["missing.npy", "--domain", "0,1"], /missing.npy/],
  [["x", "--domain", "0,1", "--targets", "far.csv"], /Target 2 of .*far.csv lies outside/],
  [["x", "--domain", "0,1", "--outputs", "potential,gradient", "-o", "u.vtu"], /can hold one output/],
  [["x", "--domain", "0,1", "--grid", "9", "-o", "u.vtu"], /leave out --grid/],
  [["x", "--domain", "0,1", "--grid", "1000"], /at most/],
])("%j is bad usage", async (args, message) => {
  files.write("far.csv", "x,y,z\n0,0,0\n0,2,0\n");
  const { status, stderr } = await runMain(["volume", ...args]);
  expect([status, stderr, files.list()]).toEqual([2, expect.stringMatching(message), ["far.csv"]]);
});
