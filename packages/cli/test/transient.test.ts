import { readFileSync } from "node:fs";
import { encodeMesh } from "@farfield/io";
import { sphereMesh } from "@farfield/mesh";
import { relativeError, sphereScattered } from "@farfield/testing";
import { beforeEach, expect, test } from "vitest";
import { files, parseCsv, runMain } from "./command.js";

const targets = [0, 0, -1, 1.5, 0, 0];

beforeEach(() => {
  files.write(
    "ball.msh",
    Buffer.concat([...encodeMesh({ mesh: sphereMesh({ radius: 0.5, subdivisions: 2 }) }, "msh")]),
  );
  files.write("at.csv", "x,y,z\n0,0,-1\n1.5,0,0\n");
});

const transient = (...args) =>
  runMain([
    "transient",
    "ball.msh",
    "--source",
    "0,0,2",
    "--targets",
    "at.csv",
    "--threads",
    "1",
    "--no-split",
    ...args,
  ]);

test("one run gives a spectrum, signals to read and to hear, and a series", async () => {
  const { status, stderr } = await transient(
    "--wavenumbers",
    "1,3",
    "-o",
    "out.csv",
    "--signals",
    "time.csv",
    "--signals",
    "time.wav",
    "--series",
    "run.pvd",
  );
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^Marched 320 triangles through \d+ steps/)]);
  const { header, columns } = parseCsv(files.read("out.csv"));
  expect([header, columns(0), columns(1, 3)]).toEqual([
    "wavenumber,x,y,z,total_re,total_im",
    [1, 1, 3, 3],
    [...targets, ...targets],
  ]);
  const expected = [1, 3].flatMap((wavenumber) =>
    Array.from(
      sphereScattered({ radius: 0.5, wavenumber, surface: "hard", incident: { position: [0, 0, 2] } }, targets),
      (value, at) => {
        const distance = at < 2 ? 3 : 2.5;
        return value + (at % 2 ? Math.sin : Math.cos)(wavenumber * distance) / (4 * Math.PI * distance);
      },
    ),
  );
  expect(relativeError(columns(4, 2), expected)).toBeLessThan(0.02);

  const [signals, wav] = [parseCsv(files.read("time.csv")), readFileSync(files.path("time.wav"))];
  expect([signals.header, wav.toString("latin1", 0, 4), wav.readUInt16LE(22), wav.readUInt32LE(24)]).toEqual([
    "time,target0,target1",
    "RIFF",
    2,
    48_000,
  ]);
  const [times, heard, fullScale] = [
    signals.columns(0),
    signals.columns(2),
    Number(/with (\S+) at full scale/.exec(stderr)[1]),
  ];
  const played = times
    .slice(0, -1)
    .map((time) => (fullScale * wav.readInt16LE(46 + 4 * Math.round(48_000 * time))) / 32767);
  expect(relativeError(played, heard.slice(0, -1))).toBeLessThan(0.01);
  expect(files.read([...files.read("run.pvd").matchAll(/file="(.*?)"/g)][50][1])).toContain('Name="total"');
});

test("a run that is cut short warns, and resumes to the same bytes, but not with another problem", async () => {
  const run = (...args) => transient("--frequencies", "100", "--mach", "0.2,0,0", "--outputs", "pressure", ...args);
  const kept = ["--checkpoint", files.path("run.checkpoint")];
  await run("-o", "whole.csv");
  expect((await run("-o", "cut.csv", ...kept, "--max-steps", "21")).stderr).toContain("warning: After 21 steps");
  expect(await run("-o", "cut.csv", ...kept)).toEqual({
    status: 2,
    stderr: expect.stringContaining("go on with --resume"),
  });
  expect(await run("-o", "cut.csv", ...kept, "--resume", "--scale", "2")).toEqual({
    status: 2,
    stderr: expect.stringContaining("another mesh"),
  });
  expect((await run("-o", "cut.csv", ...kept, "--resume")).stderr).toContain("Resuming at step 21");
  expect([files.read("cut.csv"), parseCsv(files.read("cut.csv")).header]).toEqual([
    files.read("whole.csv"),
    "frequency,x,y,z,pressure_re,pressure_im",
  ]);
});

test.each([
  [[], "add --wavenumbers or --frequencies"],
  [["--wavenumbers", "1", "--mach", "2,0,0"], "The length of mach is 2"],
  [["--wavenumbers", "1", "--resume"], "add --checkpoint"],
  [["--wavenumbers", "1", "--signals", "out.csv"], "Two results would go to"],
  [["--wavenumbers", "1", "--outputs", "speed"], '--outputs has "speed"'],
])("%j is refused, and nothing is written", async (args, message) => {
  expect([await transient("-o", "out.csv", ...args), files.list()]).toEqual([
    { status: 2, stderr: expect.stringContaining(message) },
    ["at.csv", "ball.msh"],
  ]);
});
