// A wall whose flux at each panel is a drive, passed through an admittance.
import type { Admittance } from "../liners/admittance.js";
import { KEPT, keep, PRESENT, pastSlope } from "../liners/backward.js";
import type { Wall } from "../marching/wall.js";
import type { Drive } from "./conditions.js";
import type { Row } from "./differences.js";

export interface DrivenPanel extends Drive {
  readonly admittance: Admittance;
}

function productOf(row: Row, values: Float64Array): number {
  let sum = 0;
  for (const term of row) sum += term[1] * values[term[0]];
  return sum;
}

/** A panel's state is the last steps of its value, those of the integral, and then its admittance's. */
export function drivenWall(parts: readonly DrivenPanel[]): Wall {
  return {
    panels: parts.map(({ panel }) => panel),
    start: new Float64Array(parts.reduce((length, { admittance }) => length + 2 * KEPT + admittance.size, 0)),

    next(before, values) {
      const [state, fluxes] = [before.slice(), new Float64Array(parts.length)];
      let at = 0;
      for (const [index, { panel, rate, difference, slope, bend, admittance }] of parts.entries()) {
        const change = difference[0] * values[panel] + pastSlope(state, at, difference);
        keep(state, at, values[panel]);
        const integral = keep(state, at + KEPT, (productOf(bend, values) - pastSlope(state, at + KEPT)) / PRESENT);
        fluxes[index] = admittance.advance(state, at + 2 * KEPT, rate * change + productOf(slope, values) + integral);
        at += 2 * KEPT + admittance.size;
      }
      return { fluxes, state };
    },

    response: (values) =>
      new Float64Array(parts.length).map((_, index) => {
        const { panel, rate, difference, slope, bend, admittance } = parts[index];
        const drive =
          rate * difference[0] * values[panel] + productOf(slope, values) + productOf(bend, values) / PRESENT;
        return admittance.gain * drive;
      }),
  };
}
