import { FarfieldError, quote } from "@farfield/core";
import { escapeXml } from "./appended.js";

/** One picture of a time series. */
export interface Frame {
  readonly time: number;
  /** From the folder of the series' own file, with forward slashes. */
  readonly file: string;
}

/** The bytes of a .pvd file, which ParaView opens as an animation of its frames. */
export function encodeSeries(frames: readonly Frame[]): Uint8Array {
  const sets = frames.map(({ time, file }, index) => {
    if (Number.isFinite(time) && typeof file === "string")
      return `    <DataSet timestep="${time}" part="0" file="${escapeXml(file)}"/>`;
    const found = `frames[${index}] has the time ${quote(time)} and the file ${quote(file)}`;
    throw new FarfieldError("INVALID_ARGUMENT", `${found}; give a finite number and a path.`);
  });
  const opening = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<VTKFile type="Collection" version="1.0">',
    "  <Collection>",
  ];
  return new TextEncoder().encode([...opening, ...sets, "  </Collection>", "</VTKFile>", ""].join("\n"));
}
