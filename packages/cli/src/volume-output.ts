// Where a field on a box goes: to ParaView with its own cells, onto a grid, or to some points.
import { FarfieldError } from "@farfield/core";
import { encodeGridValues, encodeVoxels, formatAmong, outputFormats } from "@farfield/io";
import type { VolumeField } from "@farfield/solver-volume";
import { Destinations, isStdout } from "./destinations.js";
import { counted } from "./messages.js";
import { prepareOutput } from "./output.js";

export interface VolumeOutputFlags {
  readonly out?: string;
  readonly targets?: string;
  readonly grid?: readonly number[];
  readonly subdivisions?: number;
}

/** The fields by name, and the points of `--targets` or else the shape of a grid. */
export type VolumeOutput = (
  fields: ReadonlyMap<string, VolumeField>,
  where: Float64Array | readonly number[],
) => Promise<void>;

/** A grid that spans the domain, without the far faces of a periodic one. z runs fastest. */
function gridPoints({ domain: { min, max }, boundary }: VolumeField, shape: readonly number[]): Float64Array {
  const steps = [shape[1] * shape[2], shape[2], 1];
  return new Float64Array(3 * shape[0] * steps[0]).map((_, at) => {
    const axis = at % 3;
    const share = (Math.floor(at / 3 / steps[axis]) % shape[axis]) / (shape[axis] - Number(boundary === "open"));
    return min[axis] + share * (max[axis] - min[axis]);
  });
}

/** Checks the options and the destination before the work starts. */
export async function prepareVolumeOutput(
  { out, targets, grid, subdivisions }: VolumeOutputFlags,
  names: readonly string[],
  inputs: readonly string[],
  signal: AbortSignal,
): Promise<VolumeOutput> {
  const format = isStdout(out) ? "csv" : formatAmong(["vtu", ...outputFormats], out);
  const refuse = (message: string) => new FarfieldError("INVALID_ARGUMENT", message);
  if (format === "vtu" && (targets || grid))
    throw refuse(
      `A .vtu file has the field's own cells; leave out --${grid ? "grid" : "targets"}, or write another format.`,
    );
  if (format !== "vtu" && subdivisions) throw refuse("--subdivisions is for a .vtu file; use --grid for any other.");
  const isWhole = format === "vtu" || (format === "npy" && targets === undefined);
  if (isStdout(out) || !isWhole) {
    const write = await prepareOutput(out, inputs, signal);
    return (fields, where) => {
      const positions = where instanceof Float64Array ? where : gridPoints([...fields.values()][0], where);
      const values = [...fields].map(([name, field]) => ({
        name,
        components: field.components,
        values: field.at(positions),
      }));
      return write({ dimension: 3, positions, fields: values });
    };
  }
  if (names.length > 1) throw refuse(`${out} can hold one output, and --outputs is ${names}; write one file for each.`);
  const write = await new Destinations(inputs, signal).file(out);
  return (fields, where) => {
    const [[name, field]] = fields;
    const shape = [...where];
    if (format === "npy")
      return write(
        encodeGridValues({ shape, values: field.at(gridPoints(field, shape)) }),
        `${name} on ${shape.join(" × ")} points`,
      );
    const voxels = field.voxels({ name, subdivisions });
    return write(encodeVoxels(voxels), `${name} on ${counted(voxels.depths.length, "hexahedral cell")}`);
  };
}
