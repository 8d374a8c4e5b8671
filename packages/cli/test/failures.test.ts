import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { encodeFields } from "@farfield/io";
import { clouds, seededRandom } from "@farfield/testing";
import { beforeEach, expect, test } from "vitest";
import { farfield, files, runMain, start } from "./command.js";

const PAIR = "x,y,z,q\n0,0,0,1\n2,0,0,-3\n";

beforeEach(() => files.write("pair.csv", PAIR));

const runLine = (line) => runMain(line.split(" "));

function writeCloud(name, count) {
  const fields = [{ name: "q", components: [""], values: new Float64Array(count).fill(1) }];
  const positions = clouds.cube(count, seededRandom(1));
  files.write(name, Buffer.concat([...encodeFields({ dimension: 3, positions, fields }, "npy")]));
}

test.each([
  ["", "Usage: farfield"],
  ["evaluate pair.csv", "unknown command 'evaluate'"],
  ["eval", "missing required argument 'FILE'"],
  ["eval pair.csv pair.csv", "too many arguments"],
  ["eval pair.csv --tolerence 1e-3", "Did you mean --tolerance?"],
  ["eval pair.csv --tolerance 1e-13", "from 1e-12 to 1e-2"],
  ["eval pair.csv --tolerance tight", "from 1e-12 to 1e-2"],
  ["eval pair.csv --threads 1.5", "whole number"],
  ["eval pair.csv --kernel coulomb", "laplace3d, laplace2d"],
  ["eval pair.csv --kernel biot-savart", "biotSavart3d"],
  ["eval pair.csv --kernel 1/(r+a)", 'the unknown name "a" at position 6'],
  ["eval pair.csv --kernel 1/r --parameter a=1", '"a", which is not in the formula'],
  ["eval pair.csv --kernel a/r --parameter a", "must look like a=0.1"],
  ["eval pair.csv --kernel a/r --parameter a=1 --parameter a=2", "gives a twice"],
  ["eval pair.csv --kernel 1/r --dimension 4", "2 or 3"],
  ["eval pair.csv --kernel 1/r --wavenumber 1", "--wavenumber is not an option of a formula"],
  ["eval pair.csv --kernel [[1/r]]", "write a matrix as rows of strings"],
  ["eval pair.csv --viscosity 2", "--viscosity is not an option of laplace3d"],
  ["eval pair.csv --kernel yukawa3d --wavenumber 2", "it takes --screening"],
  ["eval pair.csv --kernel kelvin3d --shear-modulus 1", "kelvin3d needs --poisson-ratio"],
  ["eval pair.csv --kernel helmholtz3d --wavenumber 1+", "such as 2 or 2+0.5i"],
  ["eval pair.csv --kernel helmholtz3d --wavenumber 1-2i", "im: -2"],
  ["eval pair.csv --kernel modifiedBiharmonic2d --screening 2i", "needs a real one"],
  ["eval pair.csv --kernel gaussian --bandwidth 0x10", "finite number"],
  ["eval pair.csv --kernel stokes3d", "no column is named force_x"],
  ["eval pair.csv --plot-plane z", "--plot-plane has no picture to apply to"],
  ["eval pair.csv --plot map.png --plot-plane w=1", "z or z=0.5"],
  ["eval pair.csv --plot map.png --plot-plane z --kernel laplace2d", "--plot-plane is for 3D"],
  ["eval pair.csv --plot map.png --plot-window 1,0,0,1", "left,right,bottom,top"],
  ["eval pair.csv --plot map.png --plot-cells 5000", "at most 2000"],
  ["eval pair.csv --plot map.png --plot-field force", "gives potential, gradient, hessian"],
  ["eval pair.csv --backend gpu", "auto, wasm, native"],
  ["eval pair.csv --outputs force", '"force"; laplace3d gives potential, gradient, hessian'],
  ["eval pair.csv --outputs potential,", "names with commas between them"],
  ["eval pair.csv --columns x", "must look like x=east"],
  ["eval pair.csv --columns x=1 --columns x=2", "gives x twice"],
  ["eval pair.csv --target-columns x=1", "add --targets"],
  ["eval - --targets -", "both stdin"],
  ["eval none.csv", "none.csv: there is no such file"],
  ["eval pair.csv --targets none.csv -o out.csv", "none.csv: there is no such file"],
  ["eval pair.csv --format tipsy", "not a binary Tipsy file"],
  // The input is missing too, so these show that the output is checked first.
  ["eval none.csv -o out.txt", "must be one of .csv, .npy, .vtp"],
  ["eval none.csv --plot map.jpg", "end it in .png or .svg"],
  ["eval none.csv --plot nowhere/map.png", "its folder does not exist"],
  ["eval none.csv -o nowhere/out.csv", "its folder does not exist"],
  ["eval none.csv --targets pair.csv -o pair.csv", "would replace the input"],
  ["eval pair.csv -o pair.csv", "would replace the input"],
])("`farfield %s` exits with 2, says why and writes nothing", async (line, message) => {
  const listeners = process.listenerCount("SIGINT");
  expect(await runLine(line)).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  expect([files.list(), files.read("pair.csv")]).toEqual([["pair.csv"], PAIR]);
  expect(process.listenerCount("SIGINT")).toBe(listeners);
});

test("a bad row is one line on stderr, and an earlier output survives", () => {
  files.write("bad.csv", `${PAIR}\n1,two,3,4\n`);
  files.write("out.csv", "earlier");
  const stderr = 'error: bad.csv, line 5: y is "two", which is not a number.\n';
  expect(farfield(["eval", "bad.csv", "-o", "out.csv"])).toMatchObject({ status: 2, stdout: "", stderr });
  expect(files.read("out.csv")).toBe("earlier");
});

test("control characters in a name do not reach the terminal", async () => {
  expect((await runLine("eval \x1b[2J.csv")).stderr).toContain("\ufffd[2J.csv");
});

test("a file redirected to stdin is not overwritten", () => {
  const stdin = openSync(files.path("pair.csv"), "r");
  const { status } = farfield(["eval", "-", "-o", "pair.csv"], { stdio: [stdin, "pipe", "pipe"] });
  closeSync(stdin);
  expect([status, files.read("pair.csv")]).toEqual([2, PAIR]);
});

test("a result too large for double precision is a failed job", () => {
  files.write("huge.csv", "0,0,0,1e308\n1e-9,0,0,1e308\n");
  const { status, stderr } = farfield(["eval", "huge.csv", "-o", "out.csv"]);
  expect([status, files.list()]).toEqual([1, ["huge.csv", "pair.csv"]]);
  expect(stderr).toMatch(/^error: [^\n]*\n$/);
});

test.skipIf(!existsSync("/dev/full"))("a full disk under stdout is a failed job", () => {
  const stdout = openSync("/dev/full", "w");
  const { status, stderr } = farfield(["eval", "pair.csv"], { stdio: ["ignore", stdout, "pipe"] });
  closeSync(stdout);
  expect([status, stderr]).toEqual([1, expect.stringContaining("error: Cannot write to stdout: ENOSPC")]);
});

test("a closed pipe ends the job quietly", async () => {
  writeCloud("cloud.npy", 20_000);
  const { child, ended } = start(["eval", "pair.csv", "--targets", "cloud.npy"]);
  await once(child.stdout, "data");
  child.stdout.destroy();
  const { status, stderr } = await ended;
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/^error|EPIPE/im);
});

test("Ctrl-C during the sum leaves no output", async () => {
  writeCloud("cloud.npy", 300_000);
  // Reading the targets ends with a warning about the fourth column, and the sum starts right after it.
  const { child, ended } = start([
    "eval",
    "cloud.npy",
    "--targets",
    "cloud.npy",
    "--tolerance",
    "1e-12",
    "-o",
    "out.csv",
  ]);
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect(await ended).toEqual({ status: 130, stderr: expect.stringMatching(/^warning: .*\nInterrupted\.\n$/) });
  expect(files.list()).toEqual(["cloud.npy", "pair.csv"]);
});

test("a signal ends a job that waits for stdin", async () => {
  const { child, ended } = start(["eval", "pair.csv", "--kernel", "laplace2d", "--targets", "-"]);
  await once(child.stderr, "data");
  child.kill("SIGTERM");
  expect((await ended).status).toBe(143);
});

test("Ctrl-C ends a job whose reader has stalled", async () => {
  writeCloud("cloud.npy", 20_000);
  const { child, ended } = start(["eval", "pair.csv", "--targets", "cloud.npy"]);
  await once(child.stdout, "readable");
  child.kill("SIGINT");
  expect((await ended).status).toBe(130);
});
