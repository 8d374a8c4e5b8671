// Whether the step and the panels suit the signals.
import { ENOUGH_PANELS, FEWEST_AROUND, LARGEST_LAG, RINGING_GROWTH, STABLE_STRIDE } from "./heuristics.js";
import { boxOf, type Problem } from "./propagate.js";

/** The root mean square of ωΔt in a signal with `width` numbers for each step, from its differences. */
function turnOf(signal: Float64Array | undefined, width: number): number {
  if (!signal) return 0;
  const largest = signal.reduce((most, value) => Math.max(most, Math.abs(value)), Number.MIN_VALUE);
  const squares = signal.reduce((sum, value) => sum + (value / largest) ** 2, Number.MIN_VALUE);
  const changes = signal.reduce((sum, value, at) => sum + ((value - (signal[at - width] ?? 0)) / largest) ** 2, 0);
  return Math.sqrt(changes / squares);
}

export function warningsOf({ walls, sources, targets, signals, speedOfSound, timeStep, steps }: Problem): string[] {
  const turn = signals.reduce((most, { charge, dipole }) => Math.max(most, turnOf(charge, 1), turnOf(dipole, 2)), 0);
  const [stride, box] = [speedOfSound * timeStep, boxOf(sources, targets, walls.middles)];
  const warnings: string[] = [];
  // The backward difference takes ω for ω·(1 + (ωΔt)²/3).
  const lag = (turn ** 3 / 3) * Math.min(steps, Math.max(1, Math.hypot(box[1] - box[0], box[3] - box[2]) / stride));
  if (lag > LARGEST_LAG) {
    const problem = `A wave gets ${lag.toPrecision(2)} radians out of phase on its way`;
    warnings.push(`${problem}; use a smaller timeStep, and signals that start smoothly.`);
  }
  const longest = walls.panels.reduce((most, { length }) => Math.max(most, length), 0);
  const phase = (turn * longest) / stride;
  if (phase > (2 * Math.PI) / ENOUGH_PANELS)
    warnings.push(`A wavelength has only ${((2 * Math.PI) / phase).toPrecision(2)} panels; give more corners.`);
  const coarse = walls.panels.find(({ length, body }) => FEWEST_AROUND * length > walls.perimeters[body]);
  if (coarse) {
    const problem = `A panel of ${walls.path}[${coarse.body}] is over 1/${FEWEST_AROUND} of its outline`;
    warnings.push(`${problem}, and has only one value; give more corners, also along straight sides.`);
  }
  const perimeter = walls.perimeters.reduce((least, own) => Math.min(least, own), Infinity);
  if (stride < STABLE_STRIDE * longest && (RINGING_GROWTH * phase ** 3 * steps * stride) / perimeter > 1) {
    const remedy = `use a timeStep of ${((STABLE_STRIDE * longest) / speedOfSound).toPrecision(2)} or more, or shorter panels`;
    warnings.push(`In so long a run the bodies may ring with a false tone that grows; ${remedy}.`);
  }
  return warnings;
}
