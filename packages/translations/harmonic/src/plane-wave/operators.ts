// A plane wave is e^{k·x} for a complex k with k·k = 0, in boxes of side 1. Its real parts come first in a box's numbers,
// and its imaginary parts `count` later.
import type { Matrix } from "@farfield/numerics";
import type { PlaneWave } from "./quadrature.js";

/** The waves that decay along one axis, in one sense. */
export interface Direction {
  readonly axis: number;
  readonly sign: number;
}

export const directions: readonly Direction[] = [2, 1, 0].flatMap((axis) => [1, -1].map((sign) => ({ axis, sign })));

/** The first direction in which an offset is beyond the separation; −1 if there is none. */
export const directionOf = (offset: readonly number[], separation: number): number =>
  directions.findIndex(({ axis, sign }) => sign * offset[axis] > separation);

/** The real and the imaginary part of a wave's k. The opposite direction has −k. */
function wavevector({ decay, angle }: PlaneWave, { axis, sign }: Direction): [number[], number[]] {
  const [re, im] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  re[axis] = sign * decay;
  im[(axis + 1) % 3] = sign * decay * Math.cos(angle);
  im[(axis + 2) % 3] = sign * decay * Math.sin(angle);
  return [re, im];
}

/**
 * Takes moments to the sums Σ q·e^{k·y}, since e^{k·y} = Σ k_zⁿ⁻ᵐ [(k₋ᵐ + k₊ᵐ) Re Rₙᵐ + i(k₋ᵐ − k₊ᵐ) Im Rₙᵐ] with
 * k± = k_x ± i·k_y, and half that for m = 0. No rotation is needed, as this holds for every direction.
 */
export function waveMatrix(waves: readonly PlaneWave[], count: number, direction: Direction, order: number): Matrix {
  const entries = new Float64Array(2 * count * order ** 2);
  for (const [row, wave] of waves.entries()) {
    // Moments are in units of a box's radius.
    const [[xr, yr, zr], [xi, yi, zi]] = wavevector(wave, direction).map((k) =>
      k.map((part) => (part * Math.sqrt(3)) / 2),
    );
    let [minusRe, minusIm, plusRe, plusIm] = [1, 0, 1, 0];
    for (let m = 0; m < order; m++) {
      for (let part = 0; part < (m ? 2 : 1); part++) {
        let re = part ? plusIm - minusIm : (minusRe + plusRe) / (m ? 1 : 2);
        let im = part ? minusRe - plusRe : minusIm + plusIm;
        for (let n = m; n < order; n++) {
          const place = 2 * count * (n * n + (m ? 2 * m - 1 + part : 0)) + row;
          entries[place] = re;
          entries[place + count] = im;
          re = entries[place] * zr - im * zi;
          im = entries[place] * zi + im * zr;
        }
      }
      [minusRe, minusIm] = [minusRe * (xr + yi) - minusIm * (xi - yr), minusRe * (xi - yr) + minusIm * (xr + yi)];
      [plusRe, plusIm] = [plusRe * (xr - yi) - plusIm * (xi + yr), plusRe * (xi + yr) + plusIm * (xr - yi)];
    }
  }
  return { rows: 2 * count, columns: order ** 2, entries };
}

/** Writes weight·e^{−k·offset} for each wave, with the offset as a direction sees it: along it, and then across. */
export function writeShift(
  waves: readonly PlaneWave[],
  count: number,
  [z, x, y]: readonly number[],
  into: Float64Array,
): void {
  for (let row = 0; row < waves.length; row++) {
    const { decay, angle, weight } = waves[row];
    const [size, phase] = [weight * Math.exp(-decay * z), decay * (x * Math.cos(angle) + y * Math.sin(angle))];
    into[row] = size * Math.cos(phase);
    into[row + count] = -size * Math.sin(phase);
  }
}

/** An offset as a direction sees it. */
export const seenFrom = ({ axis, sign }: Direction, offset: readonly number[]): number[] =>
  [0, 1, 2].map((step) => sign * offset[(axis + step) % 3] + 0);
