import { readFileSync, watch } from "node:fs";
import { encodeFields } from "@farfield/io";
import { clouds, randomStrengths, relativeError, seededRandom } from "@farfield/testing";
import { hasMpi, mpirun } from "@farfield/testing/engines";
import { describe, expect, test } from "vitest";
import { BIN, farfield, files, parseCsv } from "./command.js";

function writePoints(name, count, change = (charges) => charges) {
  const random = seededRandom(1);
  const positions = clouds.plummer(count, random);
  const fields = [{ name: "charge", components: [""], values: change(randomStrengths(count, random)) }];
  files.write(name, Buffer.concat([...encodeFields({ dimension: 3, positions, fields }, name.slice(-3))]));
}

const onRanks = (ranks, ...args) => mpirun(ranks, [BIN, "eval", ...args, "--mpi"], { cwd: files.path("") });

/** A .npy file's header, and its numbers. */
function readNpy(name) {
  const bytes = readFileSync(files.path(name));
  return [bytes.subarray(0, 128).toString("latin1"), new Float64Array(Uint8Array.from(bytes.subarray(128)).buffer)];
}

describe.skipIf(!hasMpi())("--mpi", () => {
  test("four ranks write the .npy file that the plain command writes, and speak once", async () => {
    writePoints("in.npy", 5001);
    const args = ["in.npy", "--outputs", "potential,gradient", "--tolerance", "1e-7", "--leaf-size", "60"];
    const plain = farfield(["eval", ...args, "-o", "plain.npy"]);
    const { status, stderr } = await onRanks(4, ...args, "-o", "shared.npy").ended;
    expect([plain.status, status]).toEqual([0, 0]);
    expect(stderr).toMatch(
      /^Summed 5,001 sources .*4 ranks of 1 thread\nEstimated .*\nWrote shared.npy: 5,001 points .*\n$/,
    );
    const [[header, values], [plainHeader, plainValues]] = ["shared.npy", "plain.npy"].map(readNpy);
    expect(header).toBe(plainHeader);
    expect(relativeError(values, plainValues)).toBeLessThan(1e-10);
    expect(files.list()).toEqual(["in.npy", "plain.npy", "shared.npy"]);
  });

  test("a table and fewer targets than ranks give the same CSV on stdout", async () => {
    writePoints("in.csv", 300);
    writePoints("at.npy", 2);
    const args = ["in.csv", "--targets", "at.npy", "--tolerance", "1e-12"];
    const [shared, plain] = [await onRanks(3, ...args).ended, farfield(["eval", ...args])].map(({ stdout }) =>
      parseCsv(stdout),
    );
    expect([shared.header, shared.columns(0, 3)]).toEqual([plain.header, plain.columns(0, 3)]);
    expect(relativeError(shared.columns(3), plain.columns(3))).toBeLessThan(1e-13);
  });

  test("a bad row in one rank's slice fails the job with one message, and keeps the old output", async () => {
    writePoints("in.npy", 300, (charges) => charges.with(250, Number.NaN));
    files.write("out.npy", "old");
    const { status, stderr } = await onRanks(3, "in.npy", "-o", "out.npy").ended;
    expect(status).toBe(2);
    expect(stderr.match(/^error: .*/gm)).toEqual([expect.stringMatching(/On rank 2: in.npy: .* row with index 250;/)]);
    expect([files.list(), files.read("out.npy")]).toEqual([["in.npy", "out.npy"], "old"]);
  });

  test("a rank that is killed while the file is written ends the job, and nothing is left", async () => {
    writePoints("in.npy", 20);
    writePoints("at.npy", 1000);
    // Rank 1 dies on opening the draft, which rank 0 has made.
    files.write(
      "die.mjs",
      `import fs from "node:fs/promises";
      import { syncBuiltinESMExports } from "node:module";
      const { open } = fs;
      fs.open = (...args) => (process.env.OMPI_COMM_WORLD_RANK === "1" ? process.kill(process.pid, "SIGKILL") : open(...args));
      syncBuiltinESMExports();`,
    );
    const drafts = new Set();
    const watcher = watch(files.path(""), (_, name) => drafts.add(name));
    const args = ["--import", "./die.mjs", BIN, "eval", "in.npy", "--targets", "at.npy", "--mpi", "-o", "out.npy"];
    const { status } = await mpirun(3, args, { cwd: files.path("") }).ended;
    watcher.close();
    // One draft tries the folder, and the other is the output's.
    expect([status, drafts.size]).toEqual([137, 2]);
    expect(files.list()).toEqual(["at.npy", "die.mjs", "in.npy"]);
  });
});

test("--mpi without MPI says what to install, and with --plot is refused", () => {
  writePoints("in.npy", 3);
  const { status, stderr } = farfield(["eval", "in.npy", "--mpi"], { env: { ...process.env, MPICC: "no-such-mpicc" } });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: MPI cannot run here: .*openmpi-bin/)]);
  expect(farfield(["eval", "in.npy", "--mpi", "--plot", "a.png"]).stderr).toMatch(
    /--mpi.* cannot be used with .*--plot/,
  );
});
