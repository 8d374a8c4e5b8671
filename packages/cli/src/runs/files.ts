// The files of a run in time. For run.pvd they are that, run.csv, run.checkpoint, and the frames in the folder run_frames.
import { existsSync } from "node:fs";
import { mkdir, readdir, rm } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { FarfieldError } from "@farfield/core";
import {
  type Bytes,
  type Checkpoint,
  encodeCheckpoint,
  encodeFields,
  encodeMesh,
  encodeSeries,
  encodeTable,
  formatAmong,
  type MeshFields,
  type PointFields,
  readCheckpoint,
  type Table,
} from "@farfield/io";
import { readFileWith, writeFileAtomically } from "@farfield/io/node";
import { checkDestination, failWrite } from "../output.js";

export type Frame = PointFields | MeshFields;

const write = (path: string, bytes: Bytes) => writeFileAtomically(path, bytes).catch(failWrite);

export class RunFiles {
  readonly series: string;
  readonly history: string;
  readonly checkpoint: string;
  readonly #frames: string;

  constructor(series: string) {
    formatAmong(["pvd"], series);
    const stem = series.slice(0, -".pvd".length);
    [this.series, this.history, this.checkpoint, this.#frames] = [
      series,
      `${stem}.csv`,
      `${stem}.checkpoint`,
      `${stem}_frames`,
    ];
  }

  get hasCheckpoint(): boolean {
    return existsSync(this.checkpoint);
  }

  /** A file of the run that is there already. The history is not named by the user, and may be anything. */
  get existing(): string | undefined {
    return [this.checkpoint, this.series, this.history].find((path) => existsSync(path));
  }

  /** Refuses files that cannot be written, or that are inputs. */
  async prepare(inputs: readonly string[]): Promise<void> {
    for (const path of [this.series, this.history, this.checkpoint]) await checkDestination(path, inputs);
    await this.prepareFrames(inputs);
  }

  /** The same for the frames alone. */
  async prepareFrames(inputs: readonly string[]): Promise<void> {
    await mkdir(this.#frames, { recursive: true }).catch((error) => {
      throw new FarfieldError(
        "FILE_ACCESS",
        `Cannot make the folder ${this.#frames}: the system reports ${error.code}.`,
      );
    });
    await checkDestination(join(dirname(this.series), this.#frameName(0)), inputs);
  }

  /** Those of an earlier run would mix with the new ones. A frame that is this run's input stays. */
  async removeFrames(inputs: readonly string[]): Promise<void> {
    const kept = inputs.map((input) => resolve(input));
    for (const name of await readdir(this.#frames)) {
      const path = resolve(this.#frames, name);
      if (/^\d{8}\.vtp$/.test(name) && !kept.includes(path)) await rm(path, { force: true });
    }
  }

  readCheckpoint(signal: AbortSignal): Promise<Checkpoint> {
    return readFileWith(readCheckpoint, this.checkpoint, { signal });
  }

  writeFrame(step: number, frame: Frame): Promise<void> {
    const bytes = "mesh" in frame ? encodeMesh(frame, "vtp") : encodeFields(frame, "vtp");
    return write(join(dirname(this.series), this.#frameName(step)), bytes);
  }

  /** `frames` has the step and the time of each. */
  writeSeries(frames: readonly number[]): Promise<void> {
    const list = Array.from({ length: frames.length / 2 }, (_, at) => ({
      time: frames[2 * at + 1],
      file: this.#frameName(frames[2 * at]),
    }));
    return write(this.series, encodeSeries(list));
  }

  writeHistory(table: Table): Promise<void> {
    return write(this.history, encodeTable(table, "csv"));
  }

  writeCheckpoint(checkpoint: Checkpoint): Promise<void> {
    return write(this.checkpoint, encodeCheckpoint(checkpoint));
  }

  #frameName(step: number): string {
    return `${basename(this.#frames)}/${`${step}`.padStart(8, "0")}.vtp`;
  }
}
