import { encodeMesh } from "@farfield/io";
import { sphereMesh } from "@farfield/mesh";
import { circlePoints, relativeError, sphereFarField, sphereScattered } from "@farfield/testing";
import { expect, test } from "vitest";
import { files, parseCsv, runMain } from "./command.js";

const CIRCLE = circlePoints(2, 12);

/** Writes a sphere and a circle around it, in units of which a metre has `units`. */
function prepare(subdivisions, units = 1) {
  const mesh = sphereMesh({ subdivisions, radius: units });
  files.write("ball.msh", Buffer.concat([...encodeMesh({ mesh }, "msh")]));
  const rows = Array.from({ length: 12 }, (_, row) => CIRCLE.slice(3 * row, 3 * row + 3).map((x) => units * x));
  files.write("at.csv", `x,y,z\n${rows.join("\n")}\n`);
}

const scatter = (words) => runMain(["scatter", "ball.msh", "--threads", "1", ...words.split(" ")]);

test("scatter writes the scattered field of a plane wave", async () => {
  prepare(2);
  const { status, stderr } = await scatter(
    "--wavenumber 1 --surface hard --direction -3,4,0 --targets at.csv -o out.csv",
  );
  const { header, columns } = parseCsv(files.read("out.csv"));
  expect([status, header, stderr.includes("warning")]).toEqual([0, "x,y,z,scattered_re,scattered_im", false]);
  const exact = sphereScattered({ surface: "hard", wavenumber: 1, incident: { direction: [-3, 4, 0] } }, CIRCLE);
  expect(relativeError(columns(3, 2), exact)).toBeLessThan(0.03);
});

test("a sweep in hertz and millimetres, from a source, with every kind of result", async () => {
  prepare(2, 1000);
  const { status, stderr } = await scatter(
    "--scale 1e-3 --frequency 50:200:2 --impedance 1+0.5i --source 0,0,-3000 --tolerance 1e-3 --targets at.csv -o out.csv " +
      "--outputs scattered,total --surface-fields on.vtp --plot on.svg " +
      "--directivity far.csv --directivity-plot far.svg --angles 4",
  );
  expect([status, stderr.match(/too coarse for \d+ Hz/g)], stderr).toEqual([0, ["too coarse for 200 Hz"]]);
  const [near, far] = ["out.csv", "far.csv"].map((name) => parseCsv(files.read(name)));
  expect(near.header).toBe("frequency,x,y,z,scattered_re,scattered_im,total_re,total_im");
  expect([near.columns(0, 2).slice(0, 2), near.columns(0).at(-1)]).toEqual([[50, 2000], 200]);
  const wavenumber = (100 * Math.PI) / 343;
  const problem = { wavenumber, surface: { impedance: { re: 1, im: 0.5 } }, incident: { position: [0, 0, -3] } };
  expect(relativeError(near.columns(4, 2).slice(0, 24), sphereScattered(problem, CIRCLE))).toBeLessThan(0.03);

  const directions = [0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1];
  expect(far.columns(2, 3).slice(0, 12)).toEqual(directions);
  const exact = sphereFarField(problem, directions).map(
    (part, at) => part + (at % 2 ? Math.sin : Math.cos)(3 * wavenumber * directions[3 * (at >> 1) + 2]) / (4 * Math.PI),
  );
  expect(relativeError(far.columns(7, 2).slice(0, 8), exact)).toBeLessThan(0.01);
  expect(files.read("on.vtp")).toContain('Name="pressure_magnitude_200"');
  expect([files.read("on.svg"), files.read("far.svg")]).toEqual(Array(2).fill(expect.stringContaining("200 Hz")));
});

test.each([
  ["--surface soft --direction 1,0,0 --targets at.csv", "--wavenumber or --frequency"],
  ["--wavenumber 1 --direction 1,0,0 --targets at.csv", "--surface"],
  ["--wavenumber 1 --surface soft --targets at.csv", "--direction or --source"],
  ["--wavenumber 1 --surface soft --direction 1,0,0", "add --targets"],
  ["--wavenumber 1 --surface soft --direction 1,0,0 -o out.csv", "add --targets"],
  ["--wavenumber -1", "positive"],
  ["--wavenumber 1:2", "FROM:TO:COUNT"],
  ["--wavenumber 1:2:99999999999", "at most 10000"],
  ["--wavenumber 1 --frequency 50", "cannot be used with"],
  ["--direction 0,0,0", "cannot be zero"],
  ["--direction 1,0", "three numbers"],
  ["--wavenumber 1 --surface hard --impedance 2", "give one of the two"],
  ["--wavenumber 1 --surface soft --source 0,0,0 --targets at.csv", "inside a body"],
  ["--wavenumber 1 --surface soft --direction 1,0,0 --targets at.csv --outputs phase", "scattered, total or both"],
  ["--wavenumber 1 --surface soft --direction 1,0,0 --targets at.csv -o at.csv", "input"],
])("scatter %s is bad usage", async (words, complaint) => {
  prepare(0);
  expect(await scatter(words)).toEqual({ status: 2, stderr: expect.stringContaining(complaint) });
  expect(files.list()).toEqual(["at.csv", "ball.msh"]);
});

test("a sweep that fails at one frequency names it, and writes those before", async () => {
  prepare(1);
  const { status, stderr } = await scatter(
    "--wavenumber 0.1,5 --surface hard --direction 1,0,0 --targets at.csv -o out.csv --max-iterations 4 --tolerance 1e-3",
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(/ends after 1 of its 2.*error: At the wavenumber 5,/s)]);
  expect(parseCsv(files.read("out.csv")).columns(0)).toEqual(new Array(12).fill(0.1));
});
