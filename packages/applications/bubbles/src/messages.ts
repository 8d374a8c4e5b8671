// What a cloud tells its user: why it stopped, and what makes its numbers doubtful.
import { boxAround, plus } from "@farfield/mesh/internal";
import type { Motion } from "./motion.js";
import type { State } from "./state.js";
import type { Event } from "./surface/events.js";
import type { BubbleStop } from "./types.js";

/** Metres a second, in water. */
const SOUND_SPEED = 1500;

/** Beyond these the model or its mesh is in doubt: a wall's Mach number, the cloud in wavelengths, and the energy's error. */
const [MOST_MACH, MOST_WAVELENGTHS, MOST_ENERGY_ERROR] = [0.1, 0.1, 0.05];

/** In the first steps there is hardly any motion to compare with. An error below this share of all energy is no news. */
const LEAST_ENERGY_SHARE = 1e-4;

function written(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : `${rounded}`;
}

export function stopAt(
  { layout, settings }: Motion,
  { kind, place: offset, bubbles: [a, b] }: Event,
  time: number,
): BubbleStop {
  const place = plus(layout.origin, offset);
  // Digits far below the bubble's size are noise.
  const grain = 10 ** (Math.floor(Math.log10(settings.bubbles[a].radius)) - 3);
  const where = `at (${place.map((part) => written(Math.round(part / grain) * grain, 12)).join(", ")}) m`;
  const when = `after ${written(time)} s`;
  const bubbles = a === b ? [a] : [a, b];
  if (kind === "crease") {
    const remedy = settings.bandwidth ? "more subdivisions" : "a bandwidth, such as 6";
    const problem = `The mesh of bubbles[${a}] cannot follow its shape ${where} ${when}`;
    const message = `${problem}; use ${settings.timeStep ? "a smaller timeStep, or " : ""}${remedy}.`;
    return { reason: "unresolved", time, place, bubbles, message };
  }
  const contact = a === b ? `bubbles[${a}] touches itself` : `bubbles[${a}] touches bubbles[${b}]`;
  const what = kind === "jet" ? `a jet pierces bubbles[${a}]` : contact;
  return { reason: kind, time, place, bubbles, message: `The run stops ${when}: ${what} ${where}.` };
}

export function energyErrorOf({ settings }: Motion, { balance: [energy, owed, greatest] }: State): number {
  // A cloud at rest has no kinetic energy to compare its rounding errors with.
  return (energy - owed) / (greatest + Math.max(settings.tolerance ** 2, 1e-12) * Math.abs(owed)) || 0;
}

/** A reason for doubt. Of two of one kind, the one of the greater size is the worse. */
export interface Doubt {
  readonly kind: "speed" | "span" | "energy";
  readonly size: number;
  readonly message: string;
}

export function* doubtsAt(motion: Motion, state: State): Generator<Doubt> {
  const [{ bandwidth, drive, timeStep }, when] = [motion.settings, `after ${written(state.times[0])} s`];
  const speeds = motion.speedsOf(state);
  const fastest = speeds.reduce((best, speed, bubble) => (speed > speeds[best] ? bubble : best), 0);
  if (speeds[fastest] > MOST_MACH * SOUND_SPEED) {
    const wall = `The wall of bubbles[${fastest}] moves at ${Math.round(speeds[fastest])} m/s ${when}`;
    const message = `${wall}, over a tenth of the speed of sound in water; a real liquid gives way, and damps the collapse.`;
    yield { kind: "speed", size: speeds[fastest], message };
  }
  const { centers, reaches } = motion.surfaceOf(state.coefficients);
  const span = boxAround(centers).diagonal + 2 * reaches.reduce((most, reach) => Math.max(most, reach));
  if (drive.amplitude && span * drive.frequency > MOST_WAVELENGTHS * SOUND_SPEED) {
    const problem = "The cloud spans over a tenth of the drive's wavelength in water";
    yield { kind: "span", size: span, message: `${problem}, and the model gives all of it one pressure.` };
  }
  const [error, [energy, owed]] = [Math.abs(energyErrorOf(motion, state)), state.balance];
  if (error > MOST_ENERGY_ERROR && Math.abs(energy - owed) > LEAST_ENERGY_SHARE * Math.abs(owed)) {
    const problem = `The energy is off by ${Math.round(100 * error)}% of the greatest kinetic energy ${when}`;
    const finer = `${timeStep ? "a smaller timeStep, or " : ""}more subdivisions${bandwidth ? " and a wider bandwidth" : ""}`;
    yield { kind: "energy", size: error, message: `${problem}, so the motion is not resolved; compare with ${finer}.` };
  }
}
