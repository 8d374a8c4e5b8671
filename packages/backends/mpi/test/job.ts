import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { mpirun } from "@farfield/testing/engines";

/** Runs a program of this folder on some ranks. `lines` is the JSON that it wrote to the file of its first argument. */
export async function job(ranks, program, ...args) {
  const folder = mkdtempSync(join(tmpdir(), "farfield-mpi-"));
  try {
    const file = join(folder, "found.json");
    const ending = await mpirun(ranks, [fileURLToPath(new URL(program, import.meta.url)), file, ...args]).ended;
    const lines = existsSync(file) ? readFileSync(file, "utf8").trim().split("\n") : [];
    return { ...ending, lines: lines.map((line) => JSON.parse(line)) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The lines of a job that has to succeed. */
export async function linesOf(ranks, program, ...args) {
  const { status, stderr, lines } = await job(ranks, program, ...args);
  if (status !== 0) throw new Error(`The job ended with ${status}:\n${stderr}`);
  return lines;
}
