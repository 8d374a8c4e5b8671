import { readFileSync } from "node:fs";
import { join } from "node:path";
import { prismGravity, relativeError } from "@farfield/testing";
import { hasMpi, mpirun } from "@farfield/testing/engines";
import { beforeEach, describe, expect, test } from "vitest";
import { BIN, farfield, files, parseCsv, runMain } from "./command.js";

const STATIONS = [431_010, 5_200_005, 101, 431_090, 5_199_900, 100, 431_030, 5_200_020, 95];
const exact = prismGravity(
  [
    [431_000, 431_025, 5_200_000, 5_200_040, 70, 90, 200],
    [431_025, 431_050, 5_200_000, 5_200_040, 90, 100, -300],
  ],
  STATIONS,
);
const MODEL = ["gravity", "mesh.txt", "--model", "model.den", "--stations", "survey.loc", "--no-data", "-100"];

beforeEach(() => {
  files.write("mesh.txt", "2 1 2\n431000 5200000 100 ! top\n2*25\n40\n10 20\n");
  files.write("model.den", "-100\n0.2\n-0.3\nnan\n");
  files.write("survey.loc", `3\n${[0, 3, 6].map((at) => STATIONS.slice(at, at + 3).join(" ")).join("\n")}\n`);
  files.write(
    "dem.asc",
    "ncols 2\nnrows 2\nxllcorner 431000\nyllcorner 5200000\ncellsize 20\nNODATA_value -1\n90 -1\n70 80\n",
  );
});

describe("gravity", () => {
  test("writes x, y, z and gz in mGal, and counts the air", () => {
    const { status, stdout, stderr } = farfield(MODEL);
    const { header, columns } = parseCsv(stdout);
    expect([status, header, columns(0, 3)]).toEqual([0, "x,y,z,gz", STATIONS]);
    expect(relativeError(columns(3), exact.gz)).toBeLessThan(1e-6);
    expect(stderr).toMatch(
      /^Read 4 cells \(2 × 1 × 2\), with 2 no-data cells as air\nSummed 2 cells at 3 stations .*\nEstimated .*\n$/,
    );
  });

  test("names each gradient for its axes, and draws a map", async () => {
    expect(
      (await runMain([...MODEL, "--outputs", "gzx,Tensor,potential", "-o", "out.csv", "--plot", "map.svg"])).status,
    ).toBe(0);
    const { header, columns } = parseCsv(files.read("out.csv"));
    expect(header).toBe("x,y,z,gxz,gxx,gxy,gyy,gyz,gzz,potential");
    for (const [at, name] of header.split(",").slice(3).entries())
      expect(relativeError(columns(3 + at), exact[name])).toBeLessThan(1e-6);
    expect(files.read("map.svg")).toContain("Eötvös");
  });

  test("writes a .grv file that serves as stations again", async () => {
    await runMain([...MODEL, "-o", "out.grv"]);
    const { status } = await runMain([...MODEL, "--stations", "out.grv", "--method", "prism", "-o", "again.grv"]);
    expect([status, files.read("again.grv").split("\n").length]).toEqual([0, 5]);
    expect(files.read("again.grv")).toMatch(/^3\n431010 5200005 101 -?0\.\d+\n/);
  });

  test.each([
    [["--model", "survey.loc"], /the model has 10 values, and the mesh has 4 cells/],
    [["--outputs", "gq"], /--outputs has "gq"; choose among potential, gx/],
    [["--outputs", "gzz", "-o", "out.grv"], /holds gz alone/],
    [["--method", "fem", "--outputs", "gzz"], /no gradient tensor/],
    [["-o", "out.xls"], /\.csv, \.npy, \.vtp, \.grv/],
    [["--model", "-", "--stations", "-"], /Only one input/],
  ])("refuses %j, and writes nothing", async (more, message) => {
    const { status, stderr } = await runMain([...MODEL, "-o", "out.csv", ...more]);
    expect([status, stderr, files.list().length]).toEqual([2, expect.stringMatching(message), 4]);
  });

  test.skipIf(!hasMpi())("on three ranks writes the same, and speaks once", async () => {
    const { status, stdout, stderr } = await mpirun(3, [BIN, ...MODEL, "--mpi"], { cwd: files.path("") }).ended;
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^Read .*\nSummed .*3 ranks of 1 thread\nEstimated .*\n$/),
    ]);
    expect(relativeError(parseCsv(stdout).columns(3), exact.gz)).toBeLessThan(1e-6);
  });
});

describe("terrain", () => {
  const columnsOn = (base) =>
    [
      [0, 0, 70],
      [20, 0, 80],
      [0, 20, 90],
    ].map(([x, y, top]) => [431_000 + x, 431_020 + x, 5_200_000 + y, 5_200_020 + y, base, top, 2670]);

  test.each(["2.67", "2670"])("with a density of %s has a station on each cell with data", async (density) => {
    const { status, stderr } = await runMain([
      "terrain",
      "dem.asc",
      "--density",
      density,
      "-o",
      "out.csv",
      "--plot",
      "map.png",
    ]);
    const { columns } = parseCsv(files.read("out.csv"));
    expect([status, columns(2), stderr]).toEqual([
      0,
      [70, 80, 90],
      expect.stringMatching(/1 no-data cell as air; rock of 2670 kg/),
    ]);
    expect(relativeError(columns(3), prismGravity(columnsOn(0), columns(0, 3)).gz)).toBeLessThan(1e-6);
  });

  test("takes a base and stations, and its grid from stdin", () => {
    const { stdout } = farfield(["terrain", "-", "--density", "2.67", "--base", "60", "--stations", "survey.loc"], {
      input: files.read("dem.asc"),
    });
    expect(relativeError(parseCsv(stdout).columns(3), prismGravity(columnsOn(60), STATIONS).gz)).toBeLessThan(1e-6);
  });

  test.each([
    ["431005 5200005 69\n431005 5200005 70\n431025 5200025 0\n", /puts 1 station below the ground/],
    ["5200005 431005 70\n", /nearest station is 6740 km from the model/],
  ])("doubts the stations %j", async (text, message) => {
    files.write("at.xyz", text);
    const args = ["terrain", "dem.asc", "--density", "2.67", "--stations", "at.xyz", "-o", "out.csv"];
    expect(await runMain(args)).toEqual({ status: 0, stderr: expect.stringMatching(message) });
  });

  test("refuses a grid in degrees, unless told that it is none", async () => {
    files.write("geo.xyz", "7 46 500\n7.001 46 510\n");
    const args = ["terrain", "geo.xyz", "--density", "2.67", "-o", "out.csv"];
    expect(await runMain(args)).toEqual({
      status: 2,
      stderr: expect.stringMatching(/seems to be in degrees.*gdalwarp.*--metres/),
    });
    expect((await runMain([...args, "--metres"])).status).toBe(0);
  });
});

const data = process.env.FARFIELD_TEST_DATA;

test.skipIf(!data)("GRAV3D's gravity and GG3D's gradients of a block are reproduced", () => {
  const own = (name) => join(data, "gravity", name);
  const tableOf = (name) =>
    readFileSync(own(name), "utf8")
      .trim()
      .split("\n")
      .slice(-441)
      .map((line) => line.trim().split(/\s+/).map(Number));
  const args = [
    "gravity",
    own("mesh.txt"),
    "--model",
    own("model.den"),
    "--stations",
    own("survey.loc"),
    "--outputs",
    "gz,gyy,gxy,gyz,gxx,gxz,gzz",
  ];
  const [fast, slow] = [[], ["--method", "prism", "--tolerance", "1e-12"]].map(
    (more) => parseCsv(farfield([...args, ...more]).stdout).columns,
  );
  const [pull, gradients] = [tableOf("gzfor3d.grv"), tableOf("ggfor3d.gg")];
  expect(Math.max(...fast(3).map((gz, at) => Math.abs(gz / pull[at][3] - 1)))).toBeLessThan(2e-4);
  for (let at = 0; at < 6; at++)
    expect(
      relativeError(
        fast(4 + at),
        gradients.map((row) => row[3 + at]),
      ),
    ).toBeLessThan(1e-3);
  for (let at = 3; at < 10; at++) expect(relativeError(fast(at), slow(at))).toBeLessThan(1e-6);
});
