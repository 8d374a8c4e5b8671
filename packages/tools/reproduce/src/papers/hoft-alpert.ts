import { direct, laplace3d } from "@farfield/fmm";
import { type ChargeSystem, createChargeSystem, type Move } from "@farfield/monte-carlo";
import { seriesValues } from "@farfield/series";
import { clouds, type Random, relativeError, sampleIndices, seededRandom } from "@farfield/testing";
import { harmonicSeries } from "@farfield/translation-harmonic";
import { type Experiment, type Finding, inRange, plain, whole } from "../experiment.js";
import { largestOf } from "../measure.js";

/** For each p: the range of the paper's errors over its five counts, and the most that is accepted. */
const ERRORS = [
  [3, "4.7e-5 to 6.9e-5", 1.3e-4],
  [6, "1.3e-8 to 3.2e-8", 1e-7],
  [9, "1.2e-10 to 1.2e-9", 5e-9],
  [12, "4.8e-12 to 1.2e-10", 3e-10],
  [15, "8.8e-13 to 7.3e-12", 3e-11],
] as const;

/** The depth of the paper's uniform tree, and the width of its leaves. */
const levelsFor = (count: number) => Math.ceil(Math.log2(count / 350) / 3);
const leafWidthFor = (count: number) => 2 ** -levelsFor(count);

/** Kahan's sum of term(0) … term(count − 1). */
function sumOf(count: number, term: (index: number) => number): number {
  let [sum, lost] = [0, 0];
  for (let index = 0; index < count; index++) {
    const corrected = term(index) - lost;
    const next = sum + corrected;
    lost = next - sum - corrected;
    sum = next;
  }
  return sum;
}

/** The paper's charges, with direct sums over them. */
class Cloud {
  readonly random: Random = seededRandom(1);
  readonly count: number;
  readonly positions: Float64Array;
  readonly charges: Float64Array;

  constructor(count: number) {
    this.count = count;
    this.positions = clouds.cube(count, this.random);
    this.charges = Float64Array.from({ length: count }, this.random);
  }

  point(index: number): number[] {
    return [...this.positions.subarray(3 * index, 3 * index + 3)];
  }

  /** A system with the degrees up to p. */
  system(p: number): Promise<ChargeSystem> {
    return createChargeSystem({ positions: this.positions, charges: this.charges, order: p + 1, tolerance: 1e-2 });
  }

  /** Moves some charges by one random vector, each component of which is at most `step`. */
  shift(size: number, step: number): Move[] {
    const by = [0, 1, 2].map(() => step * (2 * this.random() - 1));
    return sampleIndices(this.count, size, this.random).map((index) => {
      const to = this.point(index).map((x, axis) => x + by[axis]);
      this.positions.set(to, 3 * index);
      return { index, to };
    });
  }

  /** q·φ at one charge. */
  share(index: number): number {
    const [{ positions, charges }, [x, y, z]] = [this, this.point(index)];
    const term = (j: number) =>
      j === index
        ? 0
        : charges[j] /
          Math.sqrt((x - positions[3 * j]) ** 2 + (y - positions[3 * j + 1]) ** 2 + (z - positions[3 * j + 2]) ** 2);
    return (charges[index] * sumOf(this.count, term)) / (4 * Math.PI);
  }

  async energy(): Promise<number> {
    const { potential } = await direct({ kernel: laplace3d(), sources: this.positions, charges: this.charges });
    return sumOf(this.count, (index) => this.charges[index] * potential[index]) / 2;
  }
}

function apply(system: ChargeSystem, moves: readonly Move[]): number {
  const change = system.propose(moves);
  system.accept();
  return change;
}

async function* accuracy(count: number, moves: number): AsyncIterable<Finding> {
  const [cloud, before] = [new Cloud(count), new Cloud(count)];
  let energy = await cloud.energy();
  const history = Array.from({ length: moves }, () => {
    const [move] = cloud.shift(1, leafWidthFor(count) / 500);
    energy += cloud.share(move.index) - before.share(move.index);
    before.positions.set(move.to, 3 * move.index);
    return { move, energy };
  });
  const start = new Cloud(count);
  for (const [p, paper, most] of ERRORS) {
    const system = await createChargeSystem({ positions: [], charges: [], order: p + 1 });
    for (let index = 0; index < count; index++) system.insert(start.point(index), start.charges[index]);
    const errors = history.map((step) => {
      apply(system, [step.move]);
      return Math.abs(system.energy / step.energy - 1);
    });
    yield { quantity: `p = ${p}: largest error of the energy`, paper, ...inRange(largestOf(errors), { most }) };
    system.dispose();
  }
}

async function* groups(count: number): AsyncIterable<Finding> {
  const cloud = new Cloud(count);
  const system = await createChargeSystem({
    positions: cloud.positions,
    charges: cloud.charges,
    order: 30,
    tolerance: 1e-2,
  });
  for (const size of [1, 5, 100]) {
    const before = await cloud.energy();
    const error = (before + apply(system, cloud.shift(size, 0.1))) / (await cloud.energy()) - 1;
    yield {
      quantity: `An update of ${size} against a new direct sum, p = 29`,
      ...inRange(Math.abs(error), { most: 1e-12 }),
    };
  }
  system.dispose();

  // One charge in each octant around the cube's centre, all of which cross it.
  const corners = Array.from({ length: 8 }, (_, k) => [0, 1, 2].map((axis) => ((k >> axis) & 1 ? 1 : -1) * 1e-3));
  for (const [index, corner] of corners.entries())
    cloud.positions.set(
      corner.map((x) => 0.5 + x),
      3 * index,
    );
  const moves = corners.map((corner, index) => ({ index, to: corner.map((x) => 0.5 - 3 * x) }));
  const [together, apart] = [await cloud.system(6), await cloud.system(6)];
  const ratio = apply(together, moves) / sumOf(8, (index) => apply(apart, [moves[index]]));
  yield {
    quantity: "Eight charges around the centre: change as a group against one by one",
    ...inRange(Math.abs(ratio - 1), { most: 1e-12 }),
  };
  for (const each of [together, apart]) each.dispose();
}

/** The largest error of any box's moments, each in units of the most that the box's charges could make it. */
function momentError(system: ChargeSystem, cloud: Cloud, order: number): number {
  const series = seriesValues(harmonicSeries(), order);
  const factorial = (n: number): number => (n ? n * factorial(n - 1) : 1);
  const bounds = series.regular([0, 0, 0]).map((_, term) => {
    const n = Math.floor(Math.sqrt(term));
    const m = Math.ceil((term - n * n) / 2);
    return Math.sqrt(3 ** n / (factorial(n - m) * factorial(n + m)));
  });
  return largestOf(
    Array.from(system.boxes(), ({ low, half, moments, indices }) => {
      const errors = [...moments];
      for (const index of indices) {
        const offset = cloud.point(index).map((x, axis) => half && (x - low[axis]) / half - 1);
        for (const [term, value] of series.regular(offset).entries()) errors[term] -= cloud.charges[index] * value;
      }
      const weight = sumOf(indices.length, (place) => cloud.charges[indices[place]]);
      return largestOf(errors.map((error, term) => Math.abs(error) / bounds[term] / weight));
    }),
  );
}

async function* longRun(count: number, moves: number): AsyncIterable<Finding> {
  const cloud = new Cloud(count);
  const [fixed, controlled] = [
    await cloud.system(6),
    await createChargeSystem({ positions: cloud.positions, charges: cloud.charges, tolerance: 1e-9 }),
  ];
  let booked = await cloud.energy();
  for (let done = 0; done < moves; done++) {
    const move = { index: Math.floor(cloud.random() * count), to: clouds.cube(1, cloud.random) };
    cloud.positions.set(move.to, 3 * move.index);
    booked += apply(fixed, [move]);
    apply(controlled, [move]);
  }
  const [name, exact] = [`After ${whole(moves)} jumps across the cube`, await cloud.energy()];
  yield {
    quantity: `${name}: moments against new ones, p = 6`,
    ...inRange(momentError(fixed, cloud, 7), { most: 1e-10 }),
  };
  yield { quantity: "Their drift of the energy", paper: "none", ...inRange(Math.abs(booked / exact - 1), {}) };
  yield {
    quantity: "The same at a tolerance of 1e-9",
    ...inRange(Math.abs(controlled.energy / exact - 1), { most: 1e-9 }),
  };
  for (const each of [fixed, controlled]) each.dispose();
}

async function* gradient(count: number): AsyncIterable<Finding> {
  const cloud = new Cloud(count);
  const [system, some] = [await cloud.system(15), sampleIndices(count, 1000, cloud.random)];
  const problem = { kernel: laplace3d(), sources: cloud.positions, charges: cloud.charges };
  const field = await direct({
    ...problem,
    targets: some.flatMap((index) => cloud.point(index)),
    outputs: ["gradient"],
  });
  const exact = field.gradient.map((slope, place) => slope * cloud.charges[some[Math.floor(place / 3)]]);
  const error = relativeError(
    some.flatMap((index) => system.gradient(index)),
    exact,
  );
  yield { quantity: "Error of the gradient, p = 15", paper: "not tested", ...inRange(error, { most: 1e-5 }) };
  system.dispose();
}

async function* scaling(): AsyncIterable<Finding> {
  const runs = [];
  for (const count of [40_000, 320_000]) {
    const cloud = new Cloud(count);
    runs.push({ cloud, system: await cloud.system(6), updating: Infinity, summing: Infinity });
  }
  const millisecondsOf = (call: () => unknown) => {
    const start = performance.now();
    call();
    return performance.now() - start;
  };
  for (let round = 0; round < 20; round++) {
    for (const run of runs) {
      const { cloud, system } = run;
      const shifts = Array.from({ length: 1000 }, () => cloud.shift(1, leafWidthFor(cloud.count) / 500));
      run.updating = Math.min(
        run.updating,
        millisecondsOf(() => shifts.map((moves) => apply(system, moves))),
      );
      run.summing = Math.min(
        run.summing,
        millisecondsOf(() => cloud.share(round)),
      );
    }
  }
  const [few, many] = runs;
  yield {
    quantity: "Time of a move, 320,000 charges ÷ 40,000, p = 6",
    paper: "about 2",
    ...inRange(many.updating / few.updating, { most: 3 }, plain),
  };
  yield {
    quantity: "The same for a direct update",
    paper: "about 8",
    ...inRange(many.summing / few.summing, { least: 6, most: 11 }, plain),
  };
  for (const { cloud, system } of runs) {
    const calls = Array.from({ length: 2000 }, () => {
      const before = system.info.interactions.m2p;
      system.propose([{ insert: clouds.cube(1, cloud.random), charge: 1 }]);
      system.reject();
      return system.info.interactions.m2p - before;
    });
    const most = 189 * (levelsFor(cloud.count) - 1);
    yield {
      quantity: `Most M2P for one point, ${whole(cloud.count)} charges`,
      paper: `≤ ${most}`,
      ...inRange(largestOf(calls), { most }, whole),
    };
    system.dispose();
  }
}

export const hoftAlpert: Experiment = {
  name: "hoft-alpert",
  authors: "Höft and Alpert",
  title: "Fast updating multipole Coulombic potential calculation",
  setUp: `40,000 charges from 0 to 1 in a cube, with the degrees up to p, which is \`order: p + 1\`. For the first rows they are inserted one
by one, and 1,000 moves of at most 1/4000 on each axis follow. Errors are relative to the whole energy unless a row names a change. The tree is adaptive,
and its near boxes fill a ball as large as the paper's 27 neighbours. That is more accurate at p = 3, so the paper's errors
are taken as upper bounds only. Groups update their moments charge by charge, and not through M2M.`,

  async *run(isQuick) {
    yield* accuracy(isQuick ? 2000 : 40_000, isQuick ? 100 : 1000);
    yield* groups(isQuick ? 2500 : 40_000);
    yield* longRun(isQuick ? 1500 : 40_000, isQuick ? 2000 : 100_000);
    yield* gradient(isQuick ? 2500 : 40_000);
    if (!isQuick) yield* scaling();
  },
};
