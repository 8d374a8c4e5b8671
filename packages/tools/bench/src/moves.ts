// Monte Carlo moves: how their time grows with the number of charges, and what a direct update would take.
import { type PairRequest, PairTable, pairRoutine, runSync, type Workspace } from "@farfield/core";
import { laplace3d } from "@farfield/fmm";
import { onBackend } from "@farfield/fmm/internal";
import { type ChargeSystem, createChargeSystem } from "@farfield/monte-carlo";
import { type CloudName, clouds, seededRandom } from "@farfield/testing";
import type { BackendName } from "./contestant.js";
import { layOut } from "./tables.js";

const COUNTS = [40_000, 320_000];
const [ROUNDS, MOVES] = [15, 1000];
const [MOST_GROWTH, LEAST_GAIN] = [2, 5];

/** Degrees up to 6. */
const ORDER = 7;

/** A row of the table. `prepare` returns a call, and how many moves that stands for. */
interface Subject {
  readonly name: string;
  prepare(count: number, backend: BackendName, held: { dispose(): void }[]): Promise<[call: () => void, moves: number]>;
}

type Step = (system: ChargeSystem, random: () => number, number: number) => { index: number; to: number[] };

/** Any charge moves by up to the mean spacing of an even cloud on each axis. */
const nudge: Step = (system, random) => {
  const [index, step] = [Math.floor(random() * system.count), system.count ** (-1 / 3)];
  return { index, to: system.position(index).map((x) => x + step * (2 * random() - 1)) };
};

/** One charge leaves the cube, doubles its distance 99 times, and comes back. */
const flight: Step = (_, random, number) => ({ index: 0, to: [0, 1, 2].map(() => random() * 2 ** (number % 100)) });

/** Every move is proposed and accepted. */
const moving = (
  name: string,
  cloud: CloudName,
  step: Step,
  accuracy: { order: number } | { tolerance: number },
): Subject => ({
  name,
  async prepare(count, backend, held) {
    const random = seededRandom(1);
    const [positions, charges] = [clouds[cloud](count, random), Float64Array.from({ length: count }, random)];
    const system = await createChargeSystem({ positions, charges, backend, ...accuracy });
    held.push(system);
    const call = () => {
      for (let number = 0; number < MOVES; number++) {
        system.propose([step(system, random, number)]);
        system.accept();
      }
    };
    return [call, MOVES];
  },
});

function pointsIn(workspace: Workspace, count: number, seed: number) {
  const coordinates = workspace.reals(3 * count);
  coordinates.set(clouds.cube(count, seededRandom(seed)));
  return { count, stride: count, coordinates };
}

/** The pair loop of `direct`, from all charges to some targets. A move needs two: its old place and its new one. */
const summing = (name: string, targetCount: number, precision: PairRequest["precision"]): Subject => ({
  name,
  async prepare(count, backend, held) {
    const routine = pairRoutine(laplace3d(), { inputs: ["charges"], outputs: ["potential"], precision });
    const [batch] = runSync(
      onBackend({ backend }, function* (choice) {
        const workspace = choice.backend.open(1);
        held.push(workspace);
        const [sources, targets] = [pointsIn(workspace, count, 1), pointsIn(workspace, targetCount, 2)];
        const [strengths, results] = [workspace.reals(count).fill(1), workspace.reals(targetCount)];
        const table = new PairTable();
        table.addSources(0, count, count);
        table.endRow(0, targetCount, targetCount);
        yield;
        return table.batches(workspace, routine, { sources, targets, strengths, results, parameters: [], diameter: 2 });
      }),
    );
    return [() => batch.runSync(), targetCount / 2];
  },
});

const even = moving("even cloud, p = 6", "cube", nudge, { order: ORDER });
// Two targets leave lanes idle, and read every charge for one move. The target is held against the loop at its best.
const fullRate = summing("direct, at the rate of full vectors", 32, "full");
const subjects = [
  even,
  moving("Plummer cluster, p = 6", "plummer", nudge, { order: ORDER }),
  moving("escaping charge, p = 6", "cube", flight, { order: ORDER }),
  moving("even cloud, tolerance 1e-6", "cube", nudge, { tolerance: 1e-6 }),
  summing("direct, one move at a time", 2, "full"),
  fullRate,
  summing("the same in single precision", 32, "single"),
];

/** The microseconds of a move for each subject and count: the best of some rounds, in which all take turns. */
async function timesOn(backend: BackendName): Promise<number[][]> {
  const held: { dispose(): void }[] = [];
  const entries: { subject: Subject; run: Awaited<ReturnType<Subject["prepare"]>>; best: number }[] = [];
  for (const subject of subjects)
    for (const count of COUNTS)
      entries.push({ subject, run: await subject.prepare(count, backend, held), best: Infinity });
  for (let round = 0; round < ROUNDS; round++) {
    for (const entry of entries) {
      const [call, moves] = entry.run;
      // The first call brings the data back into the cache, as a run of its own would have them.
      call();
      const start = performance.now();
      call();
      entry.best = Math.min(entry.best, (1000 * (performance.now() - start)) / moves);
    }
  }
  for (const each of held) each.dispose();
  return subjects.map((subject) => entries.filter((entry) => entry.subject === subject).map(({ best }) => best));
}

/** A table of times, and whether the even cloud meets both targets. */
export async function monteCarloMoves(backend: BackendName): Promise<{ text: string; holds: boolean }> {
  const times = await timesOn(backend);
  const [[few, many], [, direct]] = [even, fullRate].map((subject) => times[subjects.indexOf(subject)]);
  const rows = times.map(([small, large], row) => [
    subjects[row].name,
    ...[small, large].map((time) => time.toFixed(1)),
    (large / small).toFixed(2),
    "",
  ]);
  const heading = [
    `µs for a move, backend ${backend}`,
    ...COUNTS.map((count) => count.toLocaleString("en-US")),
    "growth",
    "",
  ];
  const checks = [
    [many / few <= MOST_GROWTH, `Growth at p = 6: ${(many / few).toFixed(2)}, against at most ${MOST_GROWTH}`],
    [
      direct / many >= LEAST_GAIN,
      `Gain over full vectors: ${(direct / many).toFixed(1)}, against at least ${LEAST_GAIN}`,
    ],
  ] as const;
  const verdicts = checks.map(([holds, line]) => `  ${line}${holds ? "" : "  MISSED"}`).join("\n");
  return { text: `${layOut([heading, ...rows])}\n\n${verdicts}`, holds: checks.every(([holds]) => holds) };
}
