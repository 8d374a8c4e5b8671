// One process of `pnpm bench --ranks`. It plans a sum, repeats it, and prints what it measured as JSON.
import { mpiBackend } from "@farfield/backend-mpi";
import { createPlan, laplace3d } from "@farfield/fmm";
import { type CloudName, clouds, randomStrengths, seededRandom } from "@farfield/testing";
import { peakBytes } from "./peak-memory.js";

export interface RankJob {
  readonly cloud: CloudName;
  /** The points of each share. Without MPI, one process has them all, and a thread for each. */
  readonly count: number;
  readonly shares: number;
  readonly isMpi: boolean;
  readonly tolerance: number;
  readonly runs: number;
}

/** Each is the largest of any rank. The traffic is that of one apply. */
export type RankFigures = Record<
  "plan" | "repeat" | "error" | "peak" | "growth" | "owned" | "ghosts" | "messages" | "bytes" | "collectives",
  number
>;

const { cloud, count, shares, isMpi, tolerance, runs }: RankJob = JSON.parse(process.argv[2]);
const mpi = isMpi ? mpiBackend() : undefined;
const before = peakBytes();
const own = mpi ? [mpi.rank] : Array.from({ length: shares }, (_, share) => share);
const [sources, charges] = [3, 1].map((width) => new Float64Array(width * count * own.length));
for (const [index, share] of own.entries()) {
  const random = seededRandom(1 + share);
  sources.set(clouds[cloud](count, random), 3 * count * index);
  charges.set(randomStrengths(count, random), count * index);
}

const outputs = ["potential", "gradient"] as const;
const plan = await createPlan({ kernel: laplace3d(), sources, outputs, tolerance, backend: mpi, threads: own.length });
const { estimatedError = 0, ranks } = (await plan.apply({ charges }, { measure: true })).info;
const peak = peakBytes();
const times: number[] = [];
const sent = { messages: 0, bytes: 0, collectives: 0 };
for (let run = 0; run < runs; run++) {
  const [start, earlier] = [performance.now(), mpi?.traffic()];
  await plan.apply({ charges });
  times.push((performance.now() - start) / 1000);
  for (const name of ["messages", "bytes", "collectives"] as const)
    sent[name] = (mpi?.traffic()[name] ?? 0) - (earlier?.[name] ?? 0);
}
const figures: RankFigures = {
  ...{ plan: plan.info.seconds, repeat: Math.min(...times), error: estimatedError, peak, growth: peak - before },
  ...{ owned: ranks?.sources ?? 0, ghosts: ranks?.ghosts ?? 0, ...sent },
};
const largest = (await mpi?.reduce(Object.values(figures), "max")) ?? Object.values(figures);
if (!mpi?.rank)
  console.log(JSON.stringify(Object.fromEntries(Object.keys(figures).map((name, index) => [name, largest[index]]))));
