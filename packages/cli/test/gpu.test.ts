import { webgpuBackend } from "@farfield/backend-webgpu";
import { clouds, exactLaplace, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { hasMpi, hasWebGpu, mpirun } from "@farfield/testing/engines";
import { beforeEach, describe, expect, test } from "vitest";
import { BIN, farfield, files, parseCsv } from "./command.js";

const [sources, charges] = [clouds.sphere(1500, seededRandom(1)), randomStrengths(1500, seededRandom(2))];
const exact = exactLaplace({ dimension: 3, sources, charges, targets: sources, outputs: ["potential"] });
const args = ["eval", "in.csv", "--backend", "webgpu", "--tolerance", "1e-4", "--leaf-size", "40"];

beforeEach(() => {
  const rows = Array.from(charges, (charge, at) => [...sources.subarray(3 * at, 3 * at + 3), charge].join());
  files.write("in.csv", ["x,y,z,q", ...rows].join("\n"));
});

test("--backend webgpu at the default tolerance is refused with the remedy", () => {
  const { status, stderr } = farfield(args.slice(0, 4));
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: .*single precision, so give 1e-5 or more/)]);
});

describe.skipIf(!(await hasWebGpu(webgpuBackend)))("--backend webgpu", () => {
  function expectSum({ status, stdout, stderr }, backend) {
    expect([status, stderr]).toEqual([0, expect.stringContaining(`, ${backend} backend (`)]);
    expect(stderr).not.toMatch(/the processor did all/);
    expect(relativeError(parseCsv(stdout).columns(3), exact.potential)).toBeLessThan(1e-4);
  }

  test("meets the tolerance", () => expectSum(farfield(args), "webgpu"));

  test.skipIf(!hasMpi())("meets it on each of two ranks", async () =>
    expectSum(await mpirun(2, [BIN, ...args, "--mpi"], { cwd: files.path("") }).ended, "mpi+webgpu"),
  );
});
