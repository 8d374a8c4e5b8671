import { readFile, stat } from "node:fs/promises";
import type { ElevationGrid } from "@farfield/mesh";
import { type ElevationFile, type ElevationOptions, readElevations } from "../grids/read-elevations.js";
import { readFileWith } from "./mesh-files.js";

/** The unit in a .prj file: well-known text, whose last unit is the projection's own, or Arc/Info's older lines. */
function unitIn(text: string): ElevationGrid["unit"] {
  if (/^\s*(GEOGCS|GEOGCRS|Projection\s+GEOGRAPHIC)/i.test(text)) return "degree";
  const names = [...text.matchAll(/UNIT\s*\[\s*"([^"]{1,40})"|^Units\s+(\w+)/gim)].map((match) => match[1] ?? match[2]);
  const name = names.findLast((own) => /met(re|er)|f(oo|ee)t/i.test(own));
  return name === undefined ? undefined : /^met/i.test(name) ? "metre" : /f(oo|ee)t/i.test(name) ? "foot" : undefined;
}

async function unitBeside(path: string): Promise<ElevationGrid["unit"]> {
  const sibling = `${path.replace(/\.[^./\\]*$/, "")}.prj`;
  const status = await stat(sibling).catch(() => undefined);
  return status?.isFile() && status.size < 1e5 ? unitIn(await readFile(sibling, "latin1").catch(() => "")) : undefined;
}

/** `readElevations` on a file. Where that does not state its unit, a .prj file beside it may. */
export async function readElevationFile(path: string, options: ElevationOptions = {}): Promise<ElevationFile> {
  const file = await readFileWith(readElevations, path, options);
  return { ...file, grid: { ...file.grid, unit: file.grid.unit ?? (await unitBeside(path)) } };
}
