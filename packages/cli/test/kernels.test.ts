import { readFileSync } from "node:fs";
import * as fmm from "@farfield/fmm";
import { relativeError } from "@farfield/testing";
import { expect, test } from "vitest";
import { KERNELS } from "../dist/kernels.js";
import { parseComplex } from "../dist/option-values.js";
import { evalHere, files, parseCsv } from "./command.js";

/** Runs a job on a table, and reads its result. */
async function evalTable(table, ...args) {
  files.write("in.csv", table);
  const { status, stderr } = await evalHere("in.csv", "-o", "out.csv", "--tolerance", "1e-12", ...args);
  expect(status, stderr).toBe(0);
  return parseCsv(files.read("out.csv"));
}

const library = new Map(Object.entries(fmm));
const close = (values) => values.map((value) => expect.closeTo(value, 11));

test("every kernel that the library exports has a name on the command line", () => {
  const exported = [...library.keys()].filter((name) => /[23]d$|^gaussian$|^inversePower$/.test(name));
  expect([...KERNELS.keys()].sort()).toEqual(exported.sort());
});

test.each([
  ["helmholtz3d --wavenumber 2+0.5i", { wavenumber: { re: 2, im: 0.5 } }],
  ["helmholtz2d --wavenumber -3", { wavenumber: -3 }],
  ["yukawa3d --screening 2", { screening: 2 }],
  ["yukawa2d --screening 1-i", { screening: { re: 1, im: -1 } }],
  ["gaussian --bandwidth 2 --dimension 2", { bandwidth: 2, dimension: 2 }],
  ["inversePower --exponent 6", { exponent: 6 }],
  ["stokes3d --viscosity 3", { viscosity: 3 }],
  ["stokes2d", {}],
  ["biotSavart3d", undefined],
  ["kelvin3d --shear-modulus 2 --poisson-ratio 0.3", { shearModulus: 2, poissonRatio: 0.3 }],
  ["maxwell3d --wavenumber 2", { wavenumber: 2 }],
  ["cauchy2d", undefined],
  ["biharmonic2d", undefined],
  ["modifiedBiharmonic2d --screening 2", { screening: 2 }],
])("--kernel %s reads its first input by position and gives what the library does", async (line, parameters) => {
  const kernel = library.get(line.split(" ")[0])(parameters);
  const { dimension, plain } = kernel;
  const width = dimension + kernel.inputs[plain.input].components.length;
  const rows = [1, 2, 3].map((row) => Array.from({ length: width }, (_, column) => Math.sin(row * (column + 2))));
  const [sources, strengths] = [
    rows.flatMap((row) => row.slice(0, dimension)),
    rows.flatMap((row) => row.slice(dimension)),
  ];
  const exact = await fmm.direct({ kernel, sources, [plain.input]: strengths, backend: "wasm", tolerance: 1e-12 });
  const { columns } = await evalTable(rows.join("\n"), "--kernel", ...line.split(" "));
  expect(relativeError(columns(dimension, Infinity), exact[plain.output])).toBeLessThan(1e-12);
});

test("a formula takes a dimension, parameters and a value at zero", async () => {
  const args = ["--kernel", "-a*exp(-b*r)/r", "--dimension", "2", "--parameter", "a=2,b=0.5", "--at-zero", "10"];
  const { header, columns } = await evalTable("x,y,q\n0,0,1\n0,2,3\n", ...args);
  expect(header).toBe("x,y,potential");
  expect(columns(2)).toEqual(close([10 - 3 / Math.E, 30 - 1 / Math.E]));
});

test("a matrix of formulas reads and writes a column for each component", async () => {
  const table = "x,y,charge_y,charge_x\n0,0,2,1\n3,4,0,0\n";
  const { header, columns } = await evalTable(table, "--kernel", '[["r", "dx"], ["0", "dy"]]', "--dimension", "2");
  expect(header).toBe("x,y,potential_x,potential_y");
  expect(columns(2, 2)).toEqual(close([0, 0, 11, 8]));
});

test.each([
  ["charge_im,charge_re", "2,1", [1, 7]],
  ["q_re,q_im", "1,2", [1, 7]],
  ["q", "2", [6, 2]],
])("a complex kernel reads the columns %s", async (names, charge, expected) => {
  const table = `x,y,z,${names}\n0,0,0,${charge}\n`;
  const { header, columns } = await evalTable(table, "--kernel", "k + r", "--parameter", "k=3+i");
  expect(header).toBe("x,y,z,potential_re,potential_im");
  expect(columns(3, 2)).toEqual(close(expected));
});

test("real and complex columns for one input are refused", async () => {
  files.write("in.csv", "x,y,z,q,charge_re,charge_im\n0,0,0,1,2,3\n");
  const stderr = expect.stringContaining("two sets of columns for the charges");
  expect(await evalHere("in.csv", "--kernel", "i*r")).toEqual({ status: 2, stderr });
});

test("a complex vector has the same columns in all three formats", async () => {
  const args = ["--kernel", "maxwell3d", "--wavenumber", "2", "--outputs", "field,divergence"];
  const table = "x,y,z,electric_current_x,electric_current_y,electric_current_z\n0,0,0,1,0,0\n1,1,0,0,2,1\n";
  const { header, columns } = await evalTable(table, ...args);
  const components = [..."xyz"].flatMap((axis) => [`${axis}_re`, `${axis}_im`]);
  expect(header).toBe(`x,y,z,${components.map((name) => `field_${name}`)},divergence_re,divergence_im`);
  for (const out of ["out.npy", "out.vtp"]) await evalHere("in.csv", "-o", out, "--tolerance", "1e-12", ...args);
  const doubles = Uint8Array.from(readFileSync(files.path("out.npy")).subarray(-2 * 11 * 8));
  expect([...new Float64Array(doubles.buffer)]).toEqual(close(columns(0, 11)));
  const labels = components.map((name, index) => `ComponentName${index}="${name}"`).join(" ");
  expect(files.read("out.vtp")).toContain(`Name="field" NumberOfComponents="6" ${labels}`);
});

test.each([
  ["-2.5e1", -25],
  ["2+0.5i", { re: 2, im: 0.5 }],
  ["1e-3 - 1e+2j", { re: 0.001, im: -100 }],
  ["25i", { re: 0, im: 25 }],
  ["1e+2i", { re: 0, im: 100 }],
  ["-i", { re: 0, im: -1 }],
])("the value %s is %j", (text, value) => {
  expect(parseComplex(text)).toEqual(value);
});
