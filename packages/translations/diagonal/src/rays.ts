// Ray propagation (Chen, Chew and Zeroug, "Fast multipole method as an efficient solver for 2D elastic wave surface integral
// equations"). A series that fades out, and is not cut off, makes a translation a narrow beam along the line between its
// boxes. The beam narrows as fast as the directions multiply, so the number that are kept does not grow with the boxes.
import { defineRoutine } from "@farfield/codegen";
import { type Batch, cached, copyInts, IntList, type Work, type Workspace } from "@farfield/core";
import { besselI } from "@farfield/numerics";
import { BLOCK } from "./directions.js";
import { home } from "./home.js";
import { add, held, load, times } from "./routines/lanes.js";
import { type Pairs, PRODUCT_COST, type Shift, type Translator, tabulate } from "./translations.js";
import { radiansPer, wavenumberOf } from "./wavenumber.js";
import { copiesOf } from "./waves.js";

/** The series fades over this share of its degree. A longer taper narrows the beam, but needs more directions. */
const TAPER = 2 / 3;

/** Whole tables are made for so many doubles at a time, of which only the beams are kept. */
const CHUNK = 2 ** 21;

/** The doubles of one block of directions in one octant, which is kept or dropped as a whole. */
const SECTOR = 2 * BLOCK;

/** The degree that the directions have to serve: midway through the taper. */
export const degreeWithTaper = (degree: number): number => Math.ceil(degree * (1 + TAPER / 2));

/** Weights that fall from 1 to 0, as the sum of Kaiser's window. Its side lobes lie a digit below what is dropped. */
const taperOf = (length: number, digits: number): number[] =>
  cached(["ray taper", length, digits], () => {
    const shape = (digits + 1) * Math.LN10;
    const window = Array.from({ length: length + 1 }, (_, n) => {
      const place = (2 * n + 1) / (length + 1) - 1;
      return besselI(0, shape * Math.sqrt(1 - place * place)).re;
    });
    const total = window.reduce((sum, value) => sum + value);
    let rest = total;
    return window.slice(0, length).map((value) => {
      rest -= value;
      return rest / total;
    });
  });

/** Task t adds the sectors from `tasks[t]` up to `tasks[t + 1]`, each of which is where it comes from and where it goes. */
export const raysRoutine = defineRoutine(
  {
    name: "translateRays",
    home,
    signature: { tasks: "ints", sectors: "ints", factors: "reals", multipoles: "reals", locals: "reals" },
  },
  (code, { tasks, sectors, factors, multipoles, locals }) => {
    code.for(tasks.get(code.task), tasks.get(code.task.plus(1)), 1, (sector) => {
      const [from, to] = [multipoles, locals].map((waves, end) =>
        code.let(waves.at(sectors.at(sector.times(2)).get(end))),
      );
      const own = code.let(factors.at(sector.times(SECTOR)));
      for (let lane = 0; lane < BLOCK; lane += code.machine.lanes)
        add(code, to.at(lane), times(code, held(code, load(from.at(lane))), held(code, load(own.at(lane)))));
    });
  },
);

/** The sectors of a table that could add more than this share of the kernel to a pair of points. */
function beamOf(table: Float64Array, share: number): number[] {
  const sizes = new Float64Array(table.length / SECTOR);
  let [re, im] = [0, 0];
  for (let sector = 0; sector < sizes.length; sector++) {
    for (let at = sector * SECTOR; at < sector * SECTOR + BLOCK; at++) {
      re += table[at];
      im += table[at + BLOCK];
      sizes[sector] += Math.sqrt(table[at] ** 2 + table[at + BLOCK] ** 2);
    }
  }
  // The sum of a table is the kernel between the two centres.
  const least = share * Math.hypot(re, im);
  return [...sizes.keys()].filter((sector) => sizes[sector] > least);
}

function shiftOf({ setting, directions, degreeOf }: Pairs, digits: number, target: number, source: number): Shift {
  const { centres, dimension } = setting.tree;
  const offset = Array.from(
    { length: dimension },
    (_, axis) => centres[target * dimension + axis] - centres[source * dimension + axis],
  );
  const distance = radiansPer(wavenumberOf(setting.kernel, setting.unit)) * Math.hypot(...offset);
  const degree = degreeOf(target, source);
  // The directions have to integrate the last term times the boxes' own waves, and terms beyond the distance grow.
  const last = Math.max(degree, Math.min(4 * directions.side - 1 - degree, Math.floor(distance)));
  return { offset, degree: last, taper: taperOf(last - degree, digits) };
}

function* translateSome(given: Pairs, digits: number, targets: readonly number[], scratch: Workspace): Work<Batch[]> {
  const { setting, directions, multipoles, locals, lists } = given;
  const { workspace, tree } = setting;
  const sourcesOf = (target: number) => lists.boxes.subarray(lists.first[target], lists.first[target + 1]);
  const shifts = targets.flatMap((target) =>
    Array.from(sourcesOf(target), (source) => shiftOf(given, digits, target, source)),
  );
  const tables = yield* tabulate({ ...setting, workspace: scratch }, directions, shifts);

  const [tasks, sectors, kept] = [[0], new IntList(), new IntList()];
  let [start, products] = [0, 0];
  for (const target of targets) {
    for (const source of sourcesOf(target)) {
      for (const sector of beamOf(tables.subarray(start, start + directions.length), 10 ** -digits)) {
        sectors.push(multipoles.offsets[source] + sector * SECTOR);
        sectors.push(locals.offsets[target] + sector * SECTOR);
        kept.push(start + sector * SECTOR);
        products += Math.min(BLOCK, directions.count - BLOCK * (sector >> tree.dimension));
      }
      start += directions.length;
    }
    tasks.push(kept.length);
    yield;
  }
  const factors = workspace.reals(kept.length * SECTOR);
  for (const [index, from] of kept.view().entries()) factors.set(tables.subarray(from, from + SECTOR), index * SECTOR);
  const values = { tasks: copyInts(workspace, tasks), sectors: copyInts(workspace, sectors.view()), factors };
  const [received, extent] = [copiesOf(locals, directions), { tasks: targets.length, cost: PRODUCT_COST * products }];
  return copiesOf(multipoles, directions).map((sent, copy) =>
    workspace.batch(raysRoutine, { ...values, multipoles: sent, locals: received[copy] }, extent),
  );
}

/** Translates only the directions near the line between two boxes. The directions need {@link degreeWithTaper}. */
export const translateRays = (digits: number): Translator =>
  function* (given) {
    const { setting, directions, targets, lists } = given;
    const batches: Batch[] = [];
    for (let next = 0; next < targets.length; ) {
      const some: number[] = [];
      for (let size = 0; size < CHUNK && next < targets.length; next++) {
        some.push(targets[next]);
        size += directions.length * (lists.first[targets[next] + 1] - lists.first[targets[next]]);
      }
      batches.push(...(yield* setting.workspace.briefly((scratch) => translateSome(given, digits, some, scratch))));
    }
    return batches;
  };
