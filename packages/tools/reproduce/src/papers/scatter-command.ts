// The resonant spheres as a user meets them: files in, and a file out.
import { spawnSync } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { encodeMesh, encodeTable } from "@farfield/io";
import { sphereMesh } from "@farfield/mesh";
import { circlePoints, relativeError, sphereScattered } from "@farfield/testing";
import { type Finding, inRange, percent } from "../experiment.js";

export const RESONANCES = Object.entries({ π: Math.PI, "4.4934": 4.4934 });

export async function* throughTheCommand(): AsyncIterable<Finding> {
  const command = fileURLToPath(new URL("bin.js", import.meta.resolve("@farfield/cli")));
  const [cwd, targets, direction] = [await mkdtemp(join(tmpdir(), "farfield-")), circlePoints(2, 360), [-2, 1, -1]];
  try {
    await writeFile(join(cwd, "ball.msh"), encodeMesh({ mesh: sphereMesh({ subdivisions: 4 }) }, "msh"));
    await writeFile(join(cwd, "circle.csv"), encodeTable({ names: ["x", "y", "z"], values: targets }, "csv"));
    for (const surface of ["soft", "hard"] as const) {
      for (const [name, wavenumber] of RESONANCES) {
        const words = `scatter ball.msh --wavenumber ${wavenumber} --surface ${surface} --direction ${direction}`;
        const args = [command, ...words.split(" "), "--targets", "circle.csv"];
        const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
        if (status !== 0) throw new Error(stderr);
        const rows = stdout.trim().split("\n").slice(1);
        const found = rows.flatMap((row) => row.split(",").slice(3).map(Number));
        const error = relativeError(found, sphereScattered({ surface, wavenumber, incident: { direction } }, targets));
        yield {
          quantity: `\`farfield scatter\`, ${surface}, ka = ${name}: error of the near field`,
          ...inRange(error, { most: 0.01 }, percent),
        };
      }
    }
  } finally {
    await rm(cwd, { recursive: true });
  }
}
