import { existsSync, readdirSync, readFileSync, truncateSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { files, parseCsv, runMain, start } from "./command.js";

const rings = [{ radius: 1, circulation: 2 * Math.PI, count: 1000, elements: "filaments" }];
const space = { version: 1, kind: "vortex-space", steps: 2, settings: { rings, timeStep: 1e-5, integrator: "euler" } };
const bodies = [{ shape: "circle", diameter: 1, panels: 40 }];
const plane = {
  ...{ version: 1, kind: "vortex-plane", steps: 60, frameEvery: 4, checkpointEvery: 6 },
  settings: { bodies, freestream: [1, 0], viscosity: 1e-4, timeStep: 0.05 },
};

function vortex(study, ...args) {
  files.write("case.json", JSON.stringify(study));
  return runMain(["vortex", files.path("case.json"), "-o", "run.pvd", ...args]);
}

/** Every file of the run in a folder. A killed run may leave a hidden draft beside them. */
function contentsOf(name) {
  const frames = readdirSync(files.path(`${name}_frames`)).filter((frame) => !frame.startsWith("."));
  const paths = [".csv", ".checkpoint", ...frames.sort().map((frame) => `_frames/${frame}`)];
  return [
    files.read(`${name}.pvd`).replaceAll(name, ""),
    ...paths.map((path) => readFileSync(files.path(name + path), "latin1")),
  ];
}

test("a ring's run has a history with its speed, and a frame for each step", async () => {
  expect((await vortex(space)).status).toBe(0);
  const { header, columns } = parseCsv(files.read("run.csv"));
  expect(header).toBe("step,time,impulse_x,impulse_y,impulse_z,ring1_x,ring1_y,ring1_z,ring1_radius");
  expect(columns(7)[2] / columns(1)[2]).toBeCloseTo(3.2666963, 6);
  const frames = [...files.read("run.pvd").matchAll(/timestep="(.*?)".*file="(.*?)"/g)];
  expect(frames.map(([, time]) => Number(time))).toEqual(columns(1));
  for (const [, , file] of frames) expect(files.read(file)).toContain('NumberOfLines="1"');
});

test.each(["SIGKILL", "SIGINT"])("a run that gets %s and is resumed ends with the same bytes", async (signal) => {
  files.write("case.json", JSON.stringify(plane));
  const { child, ended } = start(["vortex", "case.json", "-o", "cut.pvd", "--steps", "100000"]);
  while (!existsSync(files.path("cut_frames/00000008.vtp")) && child.exitCode === null) await setTimeout(2);
  child.kill(signal);
  expect((await ended).status).toBe(signal === "SIGINT" ? 130 : null);
  // On a busy machine the signal may come late, so both runs go on to the same later step.
  const steps = `${4 * readdirSync(files.path("cut_frames")).length + 60}`;
  const { stderr } = await runMain(["vortex", files.path("case.json"), "-o", "cut.pvd", "--resume", "--steps", steps]);
  expect(stderr).toMatch(/Resuming at step [1-9]/);
  await vortex(plane, "--steps", steps);
  expect(contentsOf("cut")).toEqual(contentsOf("run"));
});

test("an earlier run is never lost, nor resumed with other settings or from a damaged checkpoint", async () => {
  await vortex(space);
  const before = contentsOf("run");
  const changed = { ...space, settings: { ...space.settings, timeStep: 1 } };
  for (const [study, args, message] of [
    [space, [], "run.checkpoint is there already; go on with --resume"],
    [changed, ["--resume"], 'another "timeStep"'],
    [space, ["--resume", "--steps", "1"], "at step 2 already"],
    [{ ...space, settings: { rings } }, ["--overwrite"], "case.json: timeStep is undefined"],
  ])
    expect(await vortex(study, ...args)).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  expect(contentsOf("run")).toEqual(before);
  truncateSync(files.path("run.checkpoint"), 500);
  expect(await vortex(space, "--resume")).toEqual({ status: 2, stderr: expect.stringContaining("cut short") });
});

test("particles come from a file beside the case, which no output replaces", async () => {
  const table = "x,y,z,strength_x,strength_y,strength_z\n1,0,0,0,4,0\n0,2,0,0,0,6\n";
  const studyWith = (file) => ({ ...space, settings: { particles: { file, coreRadius: 0.1 }, timeStep: 0.01 } });
  files.write("run.csv", table);
  expect(await vortex(studyWith("run.csv"), "--overwrite")).toEqual({
    status: 2,
    stderr: expect.stringContaining("replace the input"),
  });
  files.write("wake.csv", table);
  expect((await vortex(studyWith("wake.csv"), "--overwrite")).status).toBe(0);
  expect(parseCsv(files.read("run.csv")).columns(2, 3).slice(0, 3)).toEqual([6, 0, 2]);
});
