// The velocity of vortices against the potential and gradient of charges, by each scheme, and for elements.
import { biotSavart3d, evaluate, laplace3d, type MethodOptions, type SchemeName } from "@farfield/fmm";
import { clouds, randomStrengths, scatteredFilaments, seededRandom } from "@farfield/testing";
import { inducedVelocity } from "@farfield/vortex";
import type { Options } from "./options.js";
import { layOut } from "./tables.js";

type Call = () => Promise<{
  info: { seconds: number; scheme: string; order: number; estimatedError?: number | undefined };
}>;

/** The order of Gumerov and Duraiswami's comparison. */
const ORDER = 12;
const SCHEMES: SchemeName[] = ["surface", "lamb-helmholtz", "harmonic", "plane-wave"];

/** The calls take turns, so that a slow spell of the machine meets all. */
async function fastestOf(runs: number, calls: readonly Call[]) {
  const best: Awaited<ReturnType<Call>>["info"][] = [];
  for (let round = 0; round < runs; round++) {
    for (const [index, call] of calls.entries()) {
      const { info } = await call();
      if (!(best[index]?.seconds < info.seconds)) best[index] = info;
    }
  }
  return best;
}

export async function vortexCosts({
  points: [count] = [2 ** 20],
  threads: [threads],
  tolerance = [1e-3, 1e-6, 1e-9],
  runs,
}: Options) {
  const random = seededRandom(1);
  const sources = clouds.cube(count, random);
  const [charges, vorticity] = [randomStrengths(count, random), randomStrengths(3 * count, random)];
  const ofCharges = (method: MethodOptions) => () =>
    evaluate({ kernel: laplace3d(), sources, charges, outputs: ["potential", "gradient"], threads, ...method });
  const ofVortices = (method: MethodOptions & { tolerance?: number; outputs?: ("velocity" | "gradient")[] }) => () =>
    evaluate({ kernel: biotSavart3d(), sources, vorticity, threads, ...method });
  const [rows, checks]: [string[][], [string, number, number][]] = [[], []];
  async function timed(calls: Record<string, Call>) {
    const infos = await fastestOf(runs, Object.values(calls));
    for (const [index, { scheme, order, seconds, estimatedError = 0 }] of infos.entries())
      rows.push([Object.keys(calls)[index], scheme, `${order}`, seconds.toFixed(2), estimatedError.toExponential(1)]);
    return infos;
  }

  const fixed = { order: ORDER, separation: 1 } as const;
  const [scalar, velocity] = await timed({
    "potential and gradient": ofCharges({ scheme: "harmonic", ...fixed }),
    velocity: ofVortices({ scheme: "lamb-helmholtz", ...fixed }),
    "velocity, three potentials": ofVortices({ scheme: "harmonic", ...fixed }),
    "velocity and its gradient": ofVortices({ scheme: "lamb-helmholtz", ...fixed, outputs: ["velocity", "gradient"] }),
  });
  checks.push(["velocity ÷ potential and gradient", velocity.seconds / scalar.seconds, 1.6]);

  for (const own of tolerance) {
    const calls = ["auto" as const, ...SCHEMES].map((scheme) => [
      `${own.toExponential()}, ${scheme}`,
      ofVortices({ scheme, tolerance: own }),
    ]);
    const all = await timed(Object.fromEntries(calls));
    const leastOf = (isChosen: boolean) =>
      Math.min(...all.filter(({ scheme }) => (scheme === all[0].scheme) === isChosen).map(({ seconds }) => seconds));
    // Two runs of one method differ by up to a tenth.
    checks.push([`chosen scheme ÷ fastest other, ${own.toExponential()}`, leastOf(true) / leastOf(false), 1.1]);
  }

  const [particles, fewer] = [{ positions: sources, strengths: vorticity }, count >> 4];
  const mixed = {
    filaments: scatteredFilaments(fewer, random),
    targets: Float64Array.from({ length: 3 * fewer }, random),
    threads,
  };
  await timed({
    "1e-6, cores of one spacing": () =>
      inducedVelocity({ particles: { ...particles, coreRadius: count ** (-1 / 3) }, threads }),
    [`1e-6, ${fewer} filaments of four decades`]: () => inducedVelocity(mixed),
    "the same, directly": () => inducedVelocity({ ...mixed, method: "direct" }),
  });

  const tables = [
    [[`${count} points`, "scheme", "order", "s", "error"], ...rows],
    [
      ["", "measured", "bound", ""],
      ...checks.map(([name, value, bound]) => [name, value.toFixed(2), `≤ ${bound}`, value <= bound ? "" : "missed"]),
    ],
  ];
  return { text: tables.map(layOut).join("\n\n"), holds: checks.every(([, value, bound]) => value <= bound) };
}
