// Sound as a RIFF WAVE file of 16-bit samples, which every player and editor reads.
import { checkWhole, FarfieldError, quote } from "@farfield/core";

/** Signals to be heard. */
export interface Sound {
  /** Samples a second. */
  readonly sampleRate: number;
  /** All of one length, with values from −1 to 1. */
  readonly channels: readonly ArrayLike<number>[];
}

const [HEADER, MOST_CHANNELS, MOST_BYTES, FRAMES] = [44, 64, 2 ** 31, 2 ** 14];

/** The bytes of a .wav file. A value beyond ±1 is refused, and never clipped. */
export function encodeWav({ sampleRate, channels }: Sound): Iterable<Uint8Array> {
  checkWhole("sampleRate", sampleRate, 1, 2 ** 24);
  checkWhole("The number of channels", channels?.length, 1, MOST_CHANNELS);
  const [length, width] = [channels[0]?.length, 2 * channels.length];
  checkWhole("The length of channels[0]", length, 0, Math.floor(MOST_BYTES / width));
  for (const [index, channel] of channels.entries()) {
    if (channel?.length !== length)
      throw new FarfieldError(
        "LENGTH_MISMATCH",
        `channels[${index}] has length ${channel?.length}; give ${length} values.`,
      );
    for (let at = 0; at < length; at++)
      if (!(Math.abs(channel[at]) <= 1))
        throw new FarfieldError(
          "INVALID_ARGUMENT",
          `channels[${index}][${at}] is ${quote(channel[at])}; give from −1 to 1.`,
        );
  }
  const header = new Uint8Array(HEADER);
  const view = new DataView(header.buffer);
  for (const [at, text] of [
    [0, "RIFF"],
    [8, "WAVEfmt "],
    [36, "data"],
  ] as const)
    header.set(new TextEncoder().encode(text), at);
  // The size of the rest, and of the format; samples and bytes a second; and the size of the samples.
  for (const [at, value] of [
    [4, HEADER - 8 + width * length],
    [16, 16],
    [24, sampleRate],
    [28, sampleRate * width],
    [40, width * length],
  ])
    view.setUint32(at, value, true);
  // Plain integers; the channels; the bytes of a frame; and the bits of a sample.
  for (const [at, value] of [
    [20, 1],
    [22, channels.length],
    [32, width],
    [34, 16],
  ])
    view.setUint16(at, value, true);
  return (function* () {
    yield header;
    for (let first = 0; first < length; first += FRAMES) {
      const frames = new DataView(new ArrayBuffer(width * Math.min(FRAMES, length - first)));
      for (let at = 0; 2 * at < frames.byteLength; at++)
        frames.setInt16(
          2 * at,
          Math.round(32767 * channels[at % channels.length][first + Math.floor(at / channels.length)]),
          true,
        );
      yield new Uint8Array(frames.buffer);
    }
  })();
}
