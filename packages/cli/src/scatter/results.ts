// What `farfield scatter` keeps of each frequency, and how it writes that.
import type { Scattering } from "@farfield/acoustics";
import type { RunOptions } from "@farfield/core";
import type { Field, Table } from "@farfield/io";
import { type Destinations, isSurfacePath } from "../destinations.js";
import { readInput } from "../input.js";
import { counted, note } from "../messages.js";
import { surfacePicture } from "../surfaces.js";
import { refuse, type ScatterFlags, type Sweep } from "./options.js";

/** One kind of result, whose files have been checked. */
export interface Result {
  /** Called for each frequency in turn. Resolves to any warnings. */
  add(sound: Scattering, options: RunOptions): Promise<readonly string[]>;
  write(): Promise<void>;
}

export interface Job {
  readonly flags: ScatterFlags;
  readonly sweep: Sweep;
  readonly destinations: Destinations;
  readonly signal: AbortSignal;
}

/** Numbers in one table, which then takes 2 GB. */
const MOST_ENTRIES = 2 ** 28;

export const complexField = (name: string, values: Float64Array): Field => ({ name, components: ["re", "im"], values });

export const sizesOf = (values: Float64Array): Float64Array =>
  new Float64Array(values.length / 2).map((_, at) => Math.hypot(values[2 * at], values[2 * at + 1]));

/** The same rows for each frequency, which a sweep names in a first column. A field without a name lends none to its columns. */
export function sweepTable(
  { name, values }: Sweep,
  rows: number,
  blocks: readonly (readonly Field[])[],
  isSweep = values.length > 1,
): Table {
  const own = blocks[0].flatMap((field) =>
    field.components.map((part) => [field.name, part].filter(Boolean).join("_")),
  );
  const names = isSweep ? [name, ...own] : own;
  const entries = new Float64Array(blocks.length * rows * names.length);
  let at = 0;
  for (const [index, fields] of blocks.entries()) {
    for (let row = 0; row < rows; row++) {
      if (isSweep) entries[at++] = values[index];
      for (const { components, values: numbers } of fields)
        for (let part = 0; part < components.length; part++) entries[at++] = numbers[row * components.length + part];
    }
  }
  return { names, values: entries };
}

export function checkTableSize(rows: number, columns: number, { values }: Sweep): void {
  if (rows * (columns + 1) * values.length > MOST_ENTRIES)
    refuse(
      `${counted(rows, "row")} for each of ${counted(values.length, "value")} are more than one table holds; split the job.`,
    );
}

export function silenceWarnings(flags: Uint8Array): string[] {
  const inside = flags.reduce((sum, flag) => sum + flag, 0);
  const subject = `${counted(inside, "target")} of ${flags.length.toLocaleString("en-US")} ${inside > 1 ? "lie" : "lies"}`;
  return inside > 0
    ? [`${subject} inside a body, where the total field is 0 and the scattered one cancels the incident one.`]
    : [];
}

export async function targetResult({ flags, sweep, destinations, signal }: Job): Promise<Result | undefined> {
  const { targets: path, outputs = ["scattered"], out, scale } = flags;
  if (path === undefined) {
    if (flags.outputs || flags.targetColumns || flags.decimal || (out !== undefined && !isSurfacePath(out)))
      refuse("There are no points to write the field at; add --targets.");
    return undefined;
  }
  const names = outputs.map((name) =>
    name === "scattered" || name === "total" ? name : refuse(`--outputs has "${name}"; give scattered, total or both.`),
  );
  const writeTable = sweep.values.length > 1 ? await destinations.table(out) : undefined;
  const writePoints = writeTable ? undefined : await destinations.stations(out, names);
  const reading = { dimension: 3, inputs: {}, columns: flags.targetColumns, decimal: flags.decimal, signal } as const;
  const { positions, count } = await readInput(path, reading);
  checkTableSize(count, 3 + 2 * names.length, sweep);
  const [inMetres, blocks] = [positions.map((x) => scale * x), [] as Field[][]];
  return {
    async add(sound, options) {
      const field = await sound.nearField(inMetres, options);
      blocks.push(names.map((name) => complexField(name, field[name])));
      return [...field.warnings, ...silenceWarnings(field.inside)];
    },
    async write() {
      await writePoints?.({ dimension: 3, positions, fields: blocks[0] });
      const places = { name: "", components: ["x", "y", "z"], values: positions };
      await writeTable?.(
        sweepTable(
          sweep,
          count,
          blocks.map((fields) => [places, ...fields]),
        ),
      );
    },
  };
}

export async function surfaceResult({ flags, sweep, destinations }: Job): Promise<Result | undefined> {
  const writers: Awaited<ReturnType<Destinations["surface"]>>[] = [];
  for (const path of [flags.targets === undefined ? flags.out : undefined, flags.surfaceFields])
    if (path !== undefined) writers.push(await destinations.surface(path));
  const draw = await surfacePicture(destinations, flags);
  if (writers.length === 0 && !draw) return undefined;
  const vertexFields: Field[] = [];
  let [last, count] = [undefined as Scattering | undefined, 0];
  return {
    async add(sound) {
      const suffix = sweep.values.length > 1 ? `_${sweep.values[count]}` : "";
      [last, count] = [sound, count + 1];
      if (writers.length === 0) return [];
      vertexFields.push(
        complexField(`pressure${suffix}`, sound.pressure),
        { name: `pressure_magnitude${suffix}`, components: [""], values: sizesOf(sound.pressure) },
        complexField(`normal_derivative${suffix}`, sound.normalDerivative),
      );
      return [];
    },
    async write() {
      if (!last) return;
      const mesh = { ...last.mesh, vertices: last.mesh.vertices.map((x) => x / flags.scale) };
      for (const write of writers) await write({ mesh, vertexFields });
      const [subject, label] = flags.surface === "soft" ? ["Normal derivative", "|∂p/∂n|"] : ["Pressure", "|p|"];
      const where = last.info.screenTriangles > 0 ? "across" : "on";
      if (draw && count > 1) note("note: the picture shows the last frequency of the sweep");
      await draw?.({
        ...{ mesh, vertexValues: sizesOf(last.density), from: [-0.8, -1.3, 0.7], color: { label } },
        edges: flags.adapt !== undefined,
        title: `${subject} ${where} the surface at ${sweep.labelOf(count - 1)}`,
      });
    },
  };
}
