import { readFileSync } from "node:fs";
import { join } from "node:path";
import { direct, laplace3d } from "@farfield/fmm";
import { readParticleFile } from "@farfield/io/node";
import { exactLaplace, relativeError } from "@farfield/testing";
import { describe, expect, test } from "vitest";
import { farfield, files, parseCsv } from "./command.js";

const PAIR = "x,y,z,q\n0,0,0,1\n2,0,0,-3\n";
const PAIR_POTENTIAL = [-3 / (8 * Math.PI), 1 / (8 * Math.PI)];
const ION_PAIR = "ATOM 1 NA ION 1 0.0 0.0 0.0 1.0 1.4\nATOM 2 CL ION 2 0.0 0.0 2.0 -1.0 1.8\n";

const energyOf = (stderr) => /Coulomb energy: (\S+) kJ\/mol \((\S+) e²\/Å\)/.exec(stderr).slice(1).map(Number);

test("the potential goes to stdout as CSV, and the summary to stderr", () => {
  files.write("pair.csv", PAIR);
  const { status, stdout, stderr } = farfield(["eval", "pair.csv"]);
  const { header, columns } = parseCsv(stdout);
  expect([status, header, columns(0, 3)]).toEqual([0, "x,y,z,potential", [0, 0, 0, 2, 0, 0]]);
  expect(relativeError(columns(3), PAIR_POTENTIAL)).toBeLessThan(1e-6);
  expect(stderr).toMatch(/^Summed 2 sources in .* backend.*\n(note: .*\n)?Estimated relative error: .*\n$/);
});

test("charges and dipoles give each output at the targets, in the order asked for", () => {
  files.write("sources.tsv", "dipole_x\tdipole_y\tdipole_z\tq\tx\ty\tz\n1\t2\t3\t4\t0\t0\t0\n0\t-1\t0\t1\t1\t0\t0\n");
  files.write("targets.txt", "7 1 2 3\n8 -1 0.5 0\n");
  const options = [
    "--target-columns",
    "x=2,y=3,z=4",
    "--outputs",
    "Hessian, potential,gradient",
    "--tolerance",
    "1e-12",
  ];
  const { header, columns } = parseCsv(
    farfield(["eval", "sources.tsv", "--targets", "targets.txt", ...options]).stdout,
  );
  const targets = [1, 2, 3, -1, 0.5, 0];
  const problem = { dimension: 3, sources: [0, 0, 0, 1, 0, 0], charges: [4, 1], dipoles: [1, 2, 3, 0, -1, 0], targets };
  const exact = exactLaplace({ ...problem, outputs: ["potential", "gradient", "hessian"] });
  const hessian = "hessian_xx,hessian_yy,hessian_zz,hessian_xy,hessian_xz,hessian_yz";
  expect(header).toBe(`x,y,z,${hessian},potential,gradient_x,gradient_y,gradient_z`);
  expect(columns(0, 3)).toEqual(targets);
  expect(relativeError(columns(3, 6), exact.hessian)).toBeLessThan(1e-12);
  expect(relativeError(columns(9), exact.potential)).toBeLessThan(1e-12);
  expect(relativeError(columns(10, 3), exact.gradient)).toBeLessThan(1e-12);
});

test("the plane kernel reads x, y, q from stdin, on the backend and threads asked for", () => {
  const args = ["eval", "-", "--kernel", "laplace2d", "--backend", "wasm", "--threads", "1"];
  const { stdout, stderr } = farfield(args, { input: "0 0 1\n3 4 2\n" });
  const { header, columns } = parseCsv(stdout);
  expect(header).toBe("x,y,potential");
  const exact = [2, 1].map((charge) => (-charge * Math.log(5)) / (2 * Math.PI));
  expect(relativeError(columns(2), exact)).toBeLessThan(1e-6);
  expect(stderr).toMatch(/wasm backend.*1 thread\n/);
});

test("a spreadsheet's file gives the same output as a clean one, and the reader's warnings are shown", () => {
  files.write("clean.csv", PAIR);
  files.write("saved.csv", Buffer.from("\ufeffIons\r\nQ;Mass;Z;Y;X\r\n1;9;0;0;0\r\n-3,0;9;0;0;0,2D1\r\n", "utf16le"));
  const saved = farfield(["eval", "saved.csv"]);
  expect(saved.stdout).toBe(farfield(["eval", "clean.csv"]).stdout);
  expect(saved.stderr).toContain('warning: saved.csv, line 2: column "Q" is taken as charge');
});

test("the extension of the output picks its format", async () => {
  files.write("pair.csv", PAIR);
  for (const name of ["out.CSV", "out.npy", "out.vtp"]) {
    const stderr = expect.stringContaining(`Wrote ${name}: 2 points with x, y, z, potential`);
    expect(farfield(["eval", "pair.csv", "-o", name])).toMatchObject({ status: 0, stdout: "", stderr });
  }
  expect(files.list()).toEqual(["out.CSV", "out.npy", "out.vtp", "pair.csv"]);
  const { inputs } = await readParticleFile(files.path("out.npy"));
  expect([...inputs.charges]).toEqual(parseCsv(files.read("out.CSV")).columns(3));
  expect(files.read("out.vtp")).toContain('<PointData Scalars="potential">');
});

test.each([
  [[], "x,y,z,potential"],
  [["--outputs", "gradient"], "x,y,z,gradient_x,gradient_y,gradient_z"],
  [["--targets", "far.txt"], "x,y,z,potential"],
])("a PQR file gets its Coulomb energy with the options %j", (options, header) => {
  files.write("ions.pqr", ION_PAIR);
  files.write("far.txt", "9 9 9\n");
  const { stdout, stderr } = farfield(["eval", "ions.pqr", "--tolerance", "1e-12", ...options]);
  const [kilojoules, pairSum] = energyOf(stderr);
  // One hartree is 2625.499639479 kJ/mol at a distance of one bohr, 0.529177210544 Å.
  expect(kilojoules).toBeCloseTo((-2625.499639479 * 0.529177210544) / 2, 7);
  expect(pairSum).toBe(-0.5);
  expect(parseCsv(stdout).header).toBe(header);
});

test("--version is the package's, and --help lists the jobs", () => {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(farfield(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(farfield(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("eval [options] <FILE>") });
});

const data = process.env.FARFIELD_TEST_DATA;

describe.skipIf(!data)("real files", () => {
  test("the protein AChBP has its known energy", () => {
    const { stderr } = farfield(["eval", join(data, "particles/achbp.pqr"), "--tolerance", "1e-9", "-o", "out.npy"]);
    expect(stderr).toContain("Net charge: -49.67 e");
    expect(Math.abs(energyOf(stderr)[1] / -948.8362975326 - 1)).toBeLessThan(1e-7);
  });

  test("the Tipsy galaxy meets the tolerance against the direct sum", async () => {
    const path = join(data, "particles/model3_child_compact.tipsy");
    const { columns } = parseCsv(farfield(["eval", path, "--outputs", "potential,gradient"]).stdout);
    const { positions, inputs } = await readParticleFile(path);
    const outputs = ["potential", "gradient"];
    const exact = await direct({ kernel: laplace3d(), sources: positions, ...inputs, outputs, tolerance: 1e-12 });
    expect(relativeError(columns(3), exact.potential)).toBeLessThan(1e-6);
    expect(relativeError(columns(4, 3), exact.gradient)).toBeLessThan(1e-6);
  });
});
