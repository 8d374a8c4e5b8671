// All that a cloud is at one time. Checkpoints hold these arrays, so their names and layouts are part of that format.
import { FarfieldError } from "@farfield/core";
import type { Layout } from "./layout.js";
import { ORDER } from "./steps.js";
import type { Event } from "./surface/events.js";

/** Histories have the present first. */
export type State = {
  /** The volumes and then the gas pressures at the start, by which a saved state is known. */
  readonly bubbles: Float64Array;
  readonly coefficients: Float64Array;
  /** Of the last steps, with a row of rates for each. */
  readonly times: Float64Array;
  readonly rates: Float64Array;
  /** A row of normal velocities for each of the last few. */
  readonly fluxes: Float64Array;
  /** The time in which the first gap would close, at the present speeds. */
  readonly closing: Float64Array;
  /** The energy; that of the start plus the drive's work; the greatest kinetic energy so far; the volume, and its growth. */
  readonly balance: Float64Array;
  /** Nothing, or where walls have met: 0 for a jet or 1 for a contact, the two bubbles and the place. */
  readonly meeting: Float64Array;
};

export const meetingOf = ({ meeting: [kind, a, b, x, y, z] }: State): Event | undefined =>
  kind === undefined ? undefined : { kind: kind ? "contact" : "jet", bubbles: [a, b], place: [x, y, z] };

/** A guess extrapolates so many normal velocities. More would magnify what the solves have left in them. */
export const GUESS_ORDER = 3;

/** Refuses a saved state of other bubbles, or whose histories do not fit each other. */
export function checkState({ parts, coefficientCount, vertexCount }: Layout, start: State, state: State): void {
  const { bubbles, times, rates, fluxes, meeting } = state;
  const fits = {
    bubbles: bubbles.every((value, at) => Math.abs(value / start.bubbles[at] - 1) < 1e-9),
    times: times.length > 0 && times.length <= ORDER && times.every((time, at) => time > (times[at + 1] ?? -Infinity)),
    rates: rates.length === times.length * coefficientCount,
    fluxes: fluxes.length === Math.min(times.length, GUESS_ORDER) * vertexCount,
    meeting: meeting.length === 0 || (meeting.length === 6 && meeting[1] in parts && meeting[2] in parts),
  };
  const [name] = Object.entries(fits).find(([, isRight]) => !isRight) ?? [];
  if (name === undefined) return;
  const problem = `saved.arrays.${name} does not fit these bubbles`;
  throw new FarfieldError("LENGTH_MISMATCH", `${problem}; give the options that it was saved with.`);
}
