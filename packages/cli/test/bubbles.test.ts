import { readdirSync, readFileSync } from "node:fs";
import { rayleighPlesset, relativeError } from "@farfield/testing";
import { expect, test } from "vitest";
import { files, parseCsv, runMain } from "./command.js";

const drive = { amplitude: 1e5, frequency: 2e5 };
const lone = { bubbles: [{ center: [0, 1e-4, 0], radius: 1e-5 }], drive, duration: 1e-6, subdivisions: 2 };

function bubbles(settings, output, ...args) {
  files.write("case.json", JSON.stringify({ version: 1, kind: "bubbles", settings }));
  return runMain(["bubbles", files.path("case.json"), "-o", output, "--threads", "1", ...args]);
}

test("a run has a history of volumes and centres, and frames with the wall's fields", async () => {
  expect((await bubbles(lone, "run.pvd")).status).toBe(0);
  const { header, columns } = parseCsv(files.read("run.csv"));
  expect(header).toBe("step,time,energy_error,bubble0_volume,bubble0_x,bubble0_y,bubble0_z");
  const balls = rayleighPlesset(lone, columns(1))[0].map((radius) => (4 * Math.PI * radius ** 3) / 3);
  expect(relativeError(columns(3), balls)).toBeLessThan(1e-3);
  expect([columns(1).at(-1), columns(5).at(-1)]).toEqual([1e-6, expect.closeTo(1e-4, 10)]);
  const frames = [...files.read("run.pvd").matchAll(/timestep="(.*?)".*file="(.*?)"/g)];
  expect([frames[0][1], frames.at(-1)[1]].map(Number)).toEqual([0, 1e-6]);
  expect(files.read(frames.at(-1)[2])).toMatch(/NumberOfPolys="320".*"potential".*"velocity".*"curvature"/s);
});

test("a resumed run ends with the same bytes, and may be made longer but not shorter", async () => {
  await bubbles(lone, "run.pvd");
  await bubbles(lone, "cut.pvd", "--steps", "8");
  expect((await bubbles(lone, "cut.pvd", "--resume")).stderr).toContain("Resuming at step 8");
  expect(readFileSync(files.path("cut.checkpoint"))).toEqual(readFileSync(files.path("run.checkpoint")));
  expect(files.read("cut.csv")).toBe(files.read("run.csv"));
  await bubbles({ ...lone, duration: 1.1e-6 }, "cut.pvd", "--resume");
  expect(parseCsv(files.read("cut.csv")).columns(1).at(-1)).toBe(1.1e-6);
  expect(await bubbles(lone, "cut.pvd", "--resume")).toEqual({
    status: 2,
    stderr: expect.stringContaining("past the duration"),
  });
});

test("a run goes on with other threads, and one that starts again leaves none of the old frames", async () => {
  await bubbles({ ...lone, threads: 2 }, "run.pvd", "--steps", "4");
  expect((await bubbles(lone, "run.pvd", "--resume", "--steps", "6")).status).toBe(0);
  await bubbles(lone, "run.pvd", "--overwrite", "--steps", "1");
  expect(readdirSync(files.path("run_frames"))).toEqual(["00000000.vtp", "00000001.vtp"]);
});

test.each([
  [
    "a contact is a result",
    { bubbles: [-1.15e-5, 1.15e-5].map((x) => ({ center: [x, 0, 0], radius: 1e-5 })) },
    0,
    /touches/,
  ],
  ["a shape that is lost is a failure", { timeStep: 5e-8 }, 1, /error: The mesh of bubbles\[0\] cannot follow/],
])("%s, and the steps before it are kept", async (_, change, status, message) => {
  const settings = { ...lone, duration: 5e-6, ...change };
  const ending = { status, stderr: expect.stringMatching(message) };
  expect(await bubbles(settings, "run.pvd")).toEqual(ending);
  const history = files.read("run.csv");
  const [steps, times] = [0, 1].map((column) => parseCsv(history).columns(column));
  expect([steps, steps.length > 10]).toEqual([[...steps.keys()], true]);
  expect(files.read("run.pvd")).toContain(`timestep="${times.at(-1)}"`);
  expect([await bubbles(settings, "run.pvd", "--resume"), files.read("run.csv")]).toEqual([ending, history]);
});

test("a bad case is refused with its file and its cause, before anything is written", async () => {
  const { status, stderr } = await bubbles({ ...lone, bubbles: [{ radius: "10um" }] }, "run.pvd");
  expect([status, stderr, files.list()]).toEqual([
    2,
    expect.stringContaining("case.json: bubbles[0].radius"),
    ["case.json"],
  ]);
});
