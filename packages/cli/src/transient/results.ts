// What `farfield transient` makes of a pulse, and where that goes.
import type { Pulse, Signals } from "@farfield/acoustics";
import type { RunOptions } from "@farfield/core";
import { stepOf } from "@farfield/fmm/internal";
import { encodeWav, type Field, formatAmong } from "@farfield/io";
import { lagrangeAt } from "@farfield/numerics";
import { type Destinations, isStdout } from "../destinations.js";
import { counted, note } from "../messages.js";
import { RunFiles } from "../runs/files.js";
import { refuse, type Sweep } from "../scatter/options.js";
import { checkTableSize, complexField, silenceWarnings, sizesOf, sweepTable } from "../scatter/results.js";
import { surfacePicture } from "../surfaces.js";
import type { TransientFlags } from "./options.js";

export interface Job {
  readonly flags: TransientFlags;
  readonly sweep: Sweep;
  readonly destinations: Destinations;
  readonly inputs: readonly string[];
  /** In the units given. */
  readonly targets: Float64Array | undefined;
  readonly warnings: Set<string>;
}

/** It does the work for one kind of result, and returns what then writes it. */
export type Result = (pulse: Pulse, options: RunOptions) => Promise<() => Promise<void>>;

const [MOST_CURVES, FRAMES, OUTPUTS] = [6, 100, ["total", "scattered", "pressure"] as const];

/** Samples a second of a sound file, unless the steps are shorter; its most channels; and the peak that it is scaled to. */
const [SAMPLE_RATE, MOST_CHANNELS, PEAK] = [48_000, 64, 0.9];

const toneAt = (pulse: Pulse, { name, values }: Sweep, index: number) =>
  pulse.at(name === "frequency" ? { frequency: values[index] } : { wavenumber: values[index] });

const labelOf = (targets: Float64Array, index: number) =>
  Array.from(targets.subarray(3 * index, 3 * index + 3), (x) => Number(x.toPrecision(4))).join(", ");

export async function spectrumResult({
  flags,
  sweep,
  destinations,
  targets,
  warnings,
}: Job): Promise<Result | undefined> {
  if (!targets) return undefined;
  const names = (flags.outputs ?? ["total"]).map(
    (name) =>
      OUTPUTS.find((own) => own === name) ?? refuse(`--outputs has "${name}"; give any of ${OUTPUTS.join(", ")}.`),
  );
  const count = targets.length / 3;
  checkTableSize(count, 3 + 2 * names.length, sweep);
  const writeTable = await destinations.table(flags.out);
  const draw = flags.spectrumPlot === undefined ? undefined : await destinations.picture(flags.spectrumPlot);
  const inMetres = targets.map((x) => flags.scale * x);
  return async (pulse, options) => {
    const blocks: Field[][] = [];
    for (const index of sweep.values.keys()) {
      const [tone, own] = [
        await toneAt(pulse, sweep, index),
        stepOf(options, index / sweep.values.length, (index + 1) / sweep.values.length),
      ];
      const field = await tone.nearField(inMetres, stepOf(own, 0, 0.5));
      const pressure = names.includes("pressure") ? await tone.pressure(inMetres, stepOf(own, 0.5, 1)) : field.total;
      for (const warning of [...field.warnings, ...silenceWarnings(field.inside)]) warnings.add(warning);
      blocks.push(names.map((name) => complexField(name, { ...field, pressure }[name])));
    }
    return async () => {
      const places = { name: "", components: ["x", "y", "z"], values: targets };
      await writeTable(
        sweepTable(
          sweep,
          count,
          blocks.map((fields) => [places, ...fields]),
          true,
        ),
      );
      const rising = [...sweep.values.keys()].sort((a, b) => sweep.values[a] - sweep.values[b]);
      const series = Array.from({ length: Math.min(MOST_CURVES, count) }, (_, target) => ({
        ...{ label: labelOf(targets, target), style: "both" as const, x: rising.map((index) => sweep.values[index]) },
        y: rising.map(
          (index) =>
            20 *
            Math.log10(
              Math.hypot(blocks[index][0].values[2 * target], blocks[index][0].values[2 * target + 1]) || Number.NaN,
            ),
        ),
      }));
      const x = { label: sweep.name === "frequency" ? "frequency, Hz" : "wavenumber" };
      await draw?.(({ chart }) =>
        chart({ series, x, y: { label: `20 log₁₀ |${names[0]}|, dB` }, title: "The spectrum at the targets" }),
      );
    };
  };
}

/** The signals at a rate that players know, scaled together. */
function soundOf({ times, values }: Signals, timeStep: number) {
  const sampleRate = Math.max(SAMPLE_RATE, Math.ceil(1 / timeStep));
  const [nodes, stride] = [[-2, -1, 0, 1, 2, 3], 1 / (sampleRate * timeStep)];
  const length = Math.floor((times.length - 1) / stride) + 1;
  if (length * values.length > 2 ** 27)
    refuse(`The signals last ${times.at(-1)} s, which is too long for a .wav file; write a .csv file.`);
  const channels = values.map(() => new Float64Array(length));
  let peak = Number.MIN_VALUE;
  for (let sample = 0; sample < length; sample++) {
    const step = Math.floor(sample * stride);
    const weights = lagrangeAt(nodes, sample * stride - step);
    for (const [target, channel] of channels.entries()) {
      channel[sample] = weights.reduce((sum, weight, k) => sum + weight * (values[target][step + nodes[k]] ?? 0), 0);
      peak = Math.max(peak, Math.abs(channel[sample]));
    }
  }
  return {
    sampleRate,
    channels: channels.map((channel) => channel.map((value) => PEAK * (value / peak))),
    fullScale: peak / PEAK,
  };
}

export async function signalsResult({ flags, destinations, targets }: Job): Promise<Result | undefined> {
  const { signals: paths = [], signalsPlot } = flags;
  if (!targets || (paths.length === 0 && signalsPlot === undefined)) return undefined;
  const writers: ((signals: Signals, timeStep: number) => Promise<void>)[] = [];
  for (const path of paths) {
    if (isStdout(path) || formatAmong(["csv", "npy", "wav"], path) !== "wav") {
      const write = await destinations.table(path);
      writers.push(({ times, values }) => {
        const columns = [times, ...values];
        const entries = new Float64Array(columns.length * times.length).map(
          (_, at) => columns[at % columns.length][Math.floor(at / columns.length)],
        );
        return write({ names: ["time", ...values.map((_, target) => `target${target}`)], values: entries });
      });
      continue;
    }
    if (targets.length > 3 * MOST_CHANNELS)
      refuse(`A .wav file has a channel for each target, and at most ${MOST_CHANNELS}; give fewer.`);
    const write = await destinations.file(path);
    writers.push((signals, timeStep) => {
      const { fullScale, ...sound } = soundOf(signals, timeStep);
      return write(
        encodeWav(sound),
        `${counted(sound.channels.length, "channel")} at ${sound.sampleRate} Hz, with ${fullScale.toPrecision(4)} at full scale`,
      );
    });
  }
  const draw = signalsPlot === undefined ? undefined : await destinations.picture(signalsPlot);
  const wanted = writers.length ? targets : targets.subarray(0, 3 * MOST_CURVES);
  return async (pulse, options) => {
    const signals = await pulse.signalsAt(
      wanted.map((x) => flags.scale * x),
      options,
    );
    return async () => {
      for (const write of writers) await write(signals, pulse.info.timeStep);
      const x = signals.times.map((time) => 1000 * time);
      const series = signals.values
        .slice(0, MOST_CURVES)
        .map((y, target) => ({ label: labelOf(targets, target), x, y }));
      await draw?.(({ chart }) =>
        chart({ series, x: { label: "time, ms" }, y: { label: "total field" }, title: "The pulse at the targets" }),
      );
    };
  };
}

export async function surfaceResult({ flags, sweep, destinations, inputs }: Job): Promise<Result | undefined> {
  const draw = await surfacePicture(destinations, flags);
  const files = flags.series === undefined ? undefined : new RunFiles(flags.series);
  if (!draw && !files) return undefined;
  if (files) await destinations.file(files.series);
  await files?.prepareFrames(inputs);
  return async (pulse, { signal, onProgress }) => {
    const [mesh, frames] = [
      { ...pulse.mesh, vertices: pulse.mesh.vertices.map((x) => x / flags.scale) },
      [] as number[],
    ];
    for (let frame = 0; files && frame <= FRAMES; frame++) {
      signal?.throwIfAborted();
      const time = pulse.start + ((pulse.end - pulse.start) * frame) / FRAMES;
      await files.writeFrame(frame, {
        mesh,
        triangleFields: [{ name: "total", components: [""], values: pulse.valuesAt(time) }],
      });
      frames.push(frame, time);
      onProgress?.({ stage: "frames", fraction: frame / FRAMES });
    }
    return async () => {
      await files?.writeSeries(frames);
      if (files) note(`Wrote ${files.series}: ${counted(frames.length / 2, "frame")}`);
      const last = sweep.values.length - 1;
      await draw?.({
        ...{ mesh, triangleValues: sizesOf((await toneAt(pulse, sweep, last)).values), from: [-0.8, -1.3, 0.7] },
        ...{ color: { label: "|total|" }, title: `The field on the surface at ${sweep.labelOf(last)}` },
      });
    };
  };
}
