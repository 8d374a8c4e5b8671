// The grazing flow tube of Hu and Nark's paper: marches through it, and the modes that they should show.
import type { ComplexNumber } from "@farfield/core";
import {
  conjugate,
  exponential,
  minus,
  modulus,
  number,
  over,
  plus,
  scaled,
  squareRoot,
  times,
} from "@farfield/numerics/internal";
import {
  createMarch,
  ductMesh,
  type Impedance,
  impedanceAt,
  type Liner,
  lagrangeScheme,
  type MarchOptions,
} from "@farfield/solver-time-domain";
import { largestOf } from "../measure.js";

export const SOUND = 343;
const [HEIGHT, WIDTH, START, END] = [0.0635, 0.0508, -0.1875, 1.0125];
const [LINER_START, LINER_END] = [0.2125, 0.8125];

/** The paper's fit, whose unit of time is 1 m over the speed of sound, in seconds. */
export const PAPER_LINER = {
  resistance: 0.1,
  mass: 0.04 / SOUND,
  poles: [{ decay: 4.75 * SOUND, weight: 36.55 * SOUND }],
  pairs: [
    [7.46, 36.98, 6.74, 1.33],
    [6.6, 44.96, 7.25, 0.85],
    [7.67, 24.51, 11.32, 0.52],
  ].map((row) => {
    const [decay, angularFrequency, cosine, sine] = row.map((own) => own * SOUND);
    return { decay, angularFrequency, cosine, sine };
  }),
} satisfies Impedance;

export interface Tube {
  readonly divisions: readonly number[];
  /** The way that sound goes in a step. */
  readonly way: number;
  readonly duration: number;
  readonly mach: number;
  /** Without one the tube is hard. */
  readonly condition?: Liner["condition"];
  readonly sourceAt?: number;
  readonly options?: Partial<MarchOptions>;
}

/** The pressure on an element of the floor, over c times the height of the source's pulse Φ₀. */
export interface Microphone {
  readonly x: number;
  readonly times: number[];
  readonly values: number[];
}

/** A row of microphones from end to end, and the largest pressure anywhere in each step. */
export async function marchThrough({ divisions, way, duration, mach, condition, sourceAt = -0.1, options }: Tube) {
  const timeStep = way / SOUND;
  const width = (6 * timeStep) / Math.sqrt(1.42);
  const slopeAt = (time: number, phase = time / width - 4.5) => (-2 * phase * Math.exp(-(phase ** 2))) / width;
  // The sheet Φ₀′δ(x − x₀) is gathered at its centre. The other modes that this excites cannot travel below 5 kHz.
  const signal = (time: number) => (slopeAt(time) * HEIGHT * WIDTH) / SOUND;
  const sources = [{ position: [sourceAt, HEIGHT / 2, WIDTH / 2], signal }];
  const isLined = (x: number, y: number) => y > HEIGHT - 1e-9 && x > LINER_START && x < LINER_END;
  const march = await createMarch({
    mesh: ductMesh({ from: [START, 0, 0], to: [END, HEIGHT, WIDTH], divisions }),
    ...{ enclosed: true, sources, timeStep, speedOfSound: SOUND, mach: [mach, 0, 0], scheme: lagrangeScheme(3) },
    liners: [
      { elements: (x) => x < START + 1e-9 || x > END - 1e-9, impedance: { resistance: 1 } },
      ...(condition ? [{ elements: isLined, impedance: PAPER_LINER, condition }] : []),
    ],
    threads: 1,
    ...options,
  });
  const [{ centers, timeOffsets }, largest] = [march, [] as number[]];
  const middle = (WIDTH * (Math.floor(divisions[2] / 2) + 0.5)) / divisions[2];
  const floor = [...timeOffsets.keys()]
    .filter((at) => Math.hypot(centers[3 * at + 1], centers[3 * at + 2] - middle) < 1e-9)
    .sort((a, b) => centers[3 * a] - centers[3 * b]);
  const microphones = floor.map((at): Microphone => ({ x: centers[3 * at], times: [], values: [] }));
  while (march.time < duration) {
    await march.advance();
    const { values, time } = march;
    largest.push(largestOf([...values].map(Math.abs)));
    for (const [at, element] of floor.entries()) {
      microphones[at].times.push(time + timeOffsets[element]);
      microphones[at].values.push(values[element]);
    }
  }
  march.dispose();
  return { microphones, largest };
}

/** The time and the height of a pulse, from the parabola through its three highest steps. */
export function peakOf({ times, values }: Microphone): { time: number; height: number } {
  const top = values.indexOf(largestOf(values));
  const [slope, bend] = [(values[top + 1] - values[top - 1]) / 2, values[top + 1] - 2 * values[top] + values[top - 1]];
  return { time: times[top] - (slope / bend) * (times[1] - times[0]), height: values[top] - slope ** 2 / (2 * bend) };
}

/**
 * The axial wavenumber under the liner, a height away from its ends. Prony's method fits pⱼ₊₂ = a·pⱼ₊₁ + b·pⱼ, whose two
 * roots are the wave that goes downstream and its echo.
 */
export function wavenumberOf(microphones: readonly Microphone[], frequency: number): ComplexNumber {
  const own = microphones.filter(({ x }) => x > LINER_START + HEIGHT && x < LINER_END - HEIGHT);
  // The changes are transformed, so that a constant which is left at the end does not count.
  const amplitudes = own.map(({ times, values }) =>
    times
      .map((time, at) =>
        scaled(exponential(number(0, 2 * Math.PI * frequency * time)), values[at] - (values[at - 1] ?? 0)),
      )
      .reduce(plus),
  );
  const stride = Math.round(0.05 / (own[1].x - own[0].x));
  const [u, v, w] = [0, 1, 2].map((shift) => amplitudes.slice(shift * stride, own.length - (2 - shift) * stride));
  const inner = (a: ComplexNumber[], b: ComplexNumber[]) => a.map((z, at) => times(conjugate(z), b[at])).reduce(plus);
  const minor = (a: ComplexNumber[], b: ComplexNumber[]) =>
    minus(times(inner(u, a), inner(v, b)), times(inner(u, b), inner(v, a)));
  const [a, b] = [minor(u, w), minor(w, v)].map((top) => over(top, minor(u, v)));
  const [spread, stronger] = [squareRoot(plus(times(a, a), scaled(b, 4))), over(inner(u, v), inner(u, u))];
  const [root] = [plus(a, spread), minus(a, spread)]
    .map((twice) => scaled(twice, 0.5))
    .sort((one, other) => modulus(minus(one, stronger)) - modulus(minus(other, stronger)));
  return scaled(number(Math.atan2(root.im, root.re), -Math.log(modulus(root))), 1 / (own[stride].x - own[0].x));
}

/**
 * The least damped root kₓ of k_y·tan(k_y·H) = −ikF/Z that goes downstream, with k_y² = (k − M·kₓ)² − kₓ². F is
 * (1 − M·kₓ/k)², or 1 − 2M·kₓ/k if truncated. The first three modes of the hard tube are followed as the liner softens.
 */
export function modeOf(frequency: number, mach: number, condition: Liner["condition"]): ComplexNumber {
  const [k, impedance] = [(2 * Math.PI * frequency) / SOUND, impedanceAt(PAPER_LINER, frequency)];
  const gapAt = (axial: ComplexNumber, softness: number) => {
    const shifted = minus(number(k), scaled(axial, mach));
    const across = squareRoot(minus(times(shifted, shifted), times(axial, axial)));
    const turn = exponential(times(number(0, 2 * HEIGHT), across));
    const tangent = over(minus(turn, number(1)), times(number(0, 1), plus(turn, number(1))));
    const factor =
      condition === "full" ? scaled(times(shifted, shifted), 1 / k) : minus(number(k), scaled(axial, 2 * mach));
    return plus(times(across, tangent), over(times(number(0, softness), factor), impedance));
  };
  const roots = [0, 1, 2].map((order) => {
    const [square, nudge] = [1 - mach ** 2, 1e-6];
    const free = squareRoot(number(k ** 2 - square * ((order * Math.PI) / HEIGHT) ** 2));
    let axial = scaled(minus(free, number(mach * k)), 1 / square);
    for (let step = 0; step < 500; step++) {
      const softness = Math.ceil((step + 1) / 5) / 100;
      const gap = gapAt(axial, softness);
      axial = minus(axial, over(scaled(gap, nudge), minus(gapAt(plus(axial, number(nudge)), softness), gap)));
    }
    return axial;
  });
  return roots.sort((a, b) => a.im - b.im)[0];
}
