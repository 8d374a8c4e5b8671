import { direct, gaussian, laplace3d } from "@farfield/fmm";
import { randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { expect, test } from "vitest";
import { evalHere, files, parseCsv } from "./command.js";

/** Writes in.csv, with no header. */
function writeSources(dimension) {
  const random = seededRandom(1);
  const [sources, charges] = [Array.from({ length: 1000 * dimension }, random), randomStrengths(1000, random)];
  const rows = Array.from(charges, (q, row) => [...sources.slice(row * dimension, (row + 1) * dimension), q]);
  files.write("in.csv", rows.join("\n"));
  return { sources, charges };
}

test.each([
  ["--scheme plane-wave --tolerance 1e-4", /plane-wave scheme/, 1e-4],
  ["--scheme harmonic --traversal treecode --tree median", /harmonic scheme.*treecode/, 1e-6],
  ["--scheme taylor --order 4 --separation 2 --leaf-size 10", /taylor scheme of order 4/, 1e-2],
  ["--absolute-tolerance 1e-6 --acceptance 0.4", /harmonic scheme.*dual/, 1e-5],
])("%s runs that method", async (line, summary, bound) => {
  const problem = writeSources(3);
  const { status, stderr } = await evalHere("in.csv", "-o", "out.csv", ...line.split(" "));
  expect([status, stderr]).toEqual([0, expect.stringMatching(summary)]);
  const { potential } = await direct({ ...problem, kernel: laplace3d() });
  expect(relativeError(parseCsv(files.read("out.csv")).columns(3), potential)).toBeLessThan(bound);
});

test("the Gauss transform takes points on a line", async () => {
  const problem = writeSources(1);
  const options = "--kernel gaussian --dimension 1 --bandwidth 0.1 --scheme hermite --outputs gradient".split(" ");
  for (const out of ["out.csv", "out.vtp"]) expect((await evalHere("in.csv", "-o", out, ...options)).status).toBe(0);
  const { gradient } = await direct({
    ...problem,
    kernel: gaussian({ dimension: 1, bandwidth: 0.1 }),
    outputs: ["gradient"],
  });
  const { header, columns } = parseCsv(files.read("out.csv"));
  expect(header).toBe("x,gradient_x");
  expect(relativeError(columns(1), gradient)).toBeLessThan(1e-6);
});

test.each([
  ["--scheme complex", /does not fit the kernel "laplace3d", so give "surface", "chebyshev", "harmonic"/],
  ["--scheme taylor --traversal lists --tolerance 1e-9", /down to 1e-7/],
  ["--scheme harmonic --order 5 --tolerance 1e-3", /--order.*--tolerance/],
  ["--order 5", /name a scheme/],
  ["--traversal bfs", /lists, dual, treecode/],
])("%s is refused as bad usage", async (line, message) => {
  writeSources(3);
  const { status, stderr } = await evalHere("in.csv", "-o", "out.csv", ...line.split(" "));
  expect([status, stderr, files.list()]).toEqual([2, expect.stringMatching(message), ["in.csv"]]);
});
