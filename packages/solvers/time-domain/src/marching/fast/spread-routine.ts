// Distribution: a block of a grid's samples is interpolated to each target, and added to the steps at which it arrives.
// With q = n·r/ρ, the target's −(a ∂/∂t + γ + n·∇)(F/ρ) is −[(γ − q/ρ) F + (a − q) F′ + n·∇F]/ρ.
import { type Code, defineRoutine, inverseRoot, MAX_LANES, type Routine, type Vector, vector } from "@farfield/codegen";
import { chebyshevNodes, dotOf } from "@farfield/numerics";
import { hornerOf } from "@farfield/numerics/internal";
import { home } from "../../home.js";
import { derivativeOf, lagrangePolynomials, slopeOf } from "../../temporal/basis.js";
import { DIRECTION, LAG, LEVEL, RATE } from "../field/kernel.js";
import { splitDelay } from "../field/routines.js";
import { BLOCK } from "../heuristics.js";
import { ACROSS, AHEAD, CENTER, GRID_LENGTH, nodeCountOf, RANGES, readingBasis, START, shapeOf } from "./grid.js";

const SIGNATURE = {
  /** For each task: its first target and their number; where their queues start and the length of one; its first and end entries. */
  tasks: "ints",
  /** For each entry, a grid. */
  entries: "ints",
  /** A run for each of a target's numbers. */
  targets: "reals",
  stride: "int",
  grids: "reals",
  /** For each grid, where its nodes' queues start, and the length of one. */
  homes: "ints",
  /** A queue starts with the present block, and goes on with what has arrived for later ones. */
  queues: "reals",
  scratch: "reals",
} as const;

export const TASK_LENGTH = 6;

/** The steps of a queue that a block is added to, from `AHEAD` before its delay. */
export const SPREAD = 2 * BLOCK;

const TAPS = 2 * AHEAD + 2;

/** A lane's two signals lie between zeros: a block of them before, and one after. */
const SIGNALS = MAX_LANES * 2 * 3 * BLOCK;

/** For one thread. */
export const spreadScratch = (order: number): number => SIGNALS + MAX_LANES * (1 + 2 * TAPS + 2 * nodeCountOf(order));

/** Lagrange's polynomials of some nodes at x, and their slopes times `rate`. */
function lagrangeOf(code: Code, count: number, x: Vector, rate: Vector): [values: Vector[], slopes: Vector[]] {
  const polynomials = lagrangePolynomials(chebyshevNodes(count));
  return [
    polynomials.map((terms) => code.let(hornerOf(terms, x))),
    polynomials.map((terms) => code.let(hornerOf(slopeOf(terms), x).times(rate))),
  ];
}

const known = new Map<string, Routine<typeof SIGNATURE>>();

/** The nodes of later grids have no n and no a, and so need no slopes. */
export function spreadRoutine(order: number, hasSlopes: boolean): Routine<typeof SIGNATURE> {
  const routine = known.get(`${order} ${hasSlopes}`) ?? defineSpread(order, hasSlopes);
  known.set(`${order} ${hasSlopes}`, routine);
  return routine;
}

function defineSpread(order: number, hasSlopes: boolean): Routine<typeof SIGNATURE> {
  const [nodeCount, kinds] = [nodeCountOf(order), hasSlopes ? [0, 1] : [0]];
  const [stencil, slopeStencil] = [0, 1].map((derivative) => derivativeOf(readingBasis(), derivative));
  return defineRoutine({ name: "retardedSpread", home, signature: SIGNATURE }, (code, given) => {
    const [{ tasks, entries, targets, stride, grids, homes, queues }, { lanes }] = [given, code.machine];
    const [firstTarget, count, firstQueue, length, firstEntry, endEntry] = Array.from(
      { length: TASK_LENGTH },
      (_, at) => code.let(tasks.get(code.task.times(TASK_LENGTH).plus(at))),
    );
    const signals = code.let(given.scratch.at(code.thread.times(spreadScratch(order))));
    const [wholes, taps, weights] = [0, 1, 1 + 2 * TAPS].map((at) => code.let(signals.at(SIGNALS + lanes * at)));
    const partsOf = (steps: number) => Array.from({ length: steps / lanes }, (_, part) => part * lanes);
    code.for(0, count, 1, (target) => {
      const queue = code.let(queues.at(firstQueue.plus(target.times(length))));
      code.for(BLOCK, length, lanes, (at) => code.store(queue.at(at.minus(BLOCK)), queue.vector(at)));
      for (const part of partsOf(BLOCK)) code.store(queue.at(length.plus(part - BLOCK)), vector(0));
    });
    code.for(firstEntry, endEntry, 1, (entry) => {
      const index = code.let(entries.get(entry));
      const [grid, samples] = [
        code.let(grids.at(index.times(GRID_LENGTH))),
        code.let(queues.at(homes.get(index.times(2)))),
      ];
      const sampleStride = code.let(homes.get(index.times(2).plus(1)));
      code.for(0, count, lanes, (item) => {
        const own = (run: number) => targets.vector(stride.times(run).plus(firstTarget).plus(item));
        const offset = [0, 1, 2].map((axis) => code.let(own(axis).minus(grid.get(CENTER + axis))));
        const square = code.let(dotOf(offset, offset));
        const inverse = code.let(inverseRoot(code, square, 1e-15));
        const direction = [0, 1, 2].map((axis) => own(DIRECTION + axis));
        const arriving = code.let(dotOf(direction, offset).times(inverse));
        const [[a, da], [b, db], [c, dc]] = shapeOf(order).map((nodes, axis) => {
          const across = [0, 1, 2].map((part) => vector(grid.get(ACROSS + 3 * Math.min(axis, 1) + part)));
          const place = axis < 2 ? code.let(dotOf(across, offset).times(inverse)) : inverse;
          const change = (axis < 2 ? dotOf(across, direction) : vector(0)).minusProduct(place, arriving).times(inverse);
          const scale = grid.get(RANGES + 2 * axis + 1);
          return lagrangeOf(
            code,
            nodes,
            code.let(place.minus(grid.get(RANGES + 2 * axis)).times(scale)),
            code.let(change.times(scale)),
          );
        });
        let node = 0;
        for (const i of a.keys()) {
          for (const j of b.keys()) {
            const [both, change] = [a[i].times(b[j]), da[i].times(b[j]).plusProduct(a[i], db[j])].map((each) =>
              code.let(each),
            );
            for (const k of c.keys()) {
              code.store(weights.at(lanes * 2 * node), both.times(c[k]));
              if (hasSlopes)
                code.store(weights.at(lanes * (2 * node + 1)), change.times(c[k]).plusProduct(both, dc[k]));
              node++;
            }
          }
        }
        const [whole, rest] = splitDelay(code, code.let(square.times(inverse).plus(own(LAG)).minus(grid.get(START))));
        code.store(wholes, whole);
        const [level, rate] = [arriving.times(inverse).minus(own(LEVEL)), arriving.minus(own(RATE))].map((each) =>
          code.let(each.times(inverse)),
        );
        for (let k = 0; k < TAPS; k++) {
          const weight = code.let(hornerOf(stencil[k], rest));
          const steady = level.times(weight);
          code.store(
            taps.at(lanes * 2 * k),
            hasSlopes ? steady.plusProduct(rate, hornerOf(slopeStencil[k], rest)) : steady,
          );
          if (hasSlopes) code.store(taps.at(lanes * (2 * k + 1)), vector(0).minusProduct(inverse, weight));
        }

        // Two loops over the lanes, so that the signals have reached the cache before they are read askew.
        const used = code.let(count.minus(item).min(lanes));
        code.for(0, used, 1, (lane) => {
          // Alternate nodes go to two sums, which do not wait for each other.
          const sums = [0, 1].map(() => kinds.map(() => partsOf(BLOCK).map(() => code.let(vector(0)))));
          const [sample, mine] = [code.let(samples), code.let(weights.at(lane))];
          for (let at = 0; at < nodeCount; at++) {
            for (const kind of kinds) {
              const weight = code.let(vector(mine.get(lanes * (2 * at + kind))));
              for (const [part, sum] of sums[at % 2][kind].entries())
                code.set(sum, sum.plusProduct(weight, sample.vector(part * lanes)));
            }
            code.set(sample, sample.at(sampleStride));
          }
          for (const kind of kinds)
            for (const [part, sum] of sums[0][kind].entries())
              code.store(
                signals.at(lane.times(6 * BLOCK).plus((3 * kind + 1) * BLOCK + part * lanes)),
                sum.plus(sums[1][kind][part]),
              );
        });
        code.for(0, used, 1, (lane) => {
          const arrival = wholes.asInts().get(lane.times(2)).minus(AHEAD);
          const queue = code.let(queues.at(firstQueue.plus(item.plus(lane).times(length)).plus(arrival)));
          const [signal, mine, sums] = [
            code.let(signals.at(lane.times(6 * BLOCK))),
            code.let(taps.at(lane)),
            partsOf(SPREAD).map((part) => code.let(queue.vector(part))),
          ];
          for (const kind of kinds) {
            for (let k = 0; k < TAPS; k++) {
              const weight = code.let(vector(mine.get(lanes * (2 * k + kind))));
              for (const [part, sum] of sums.entries()) {
                const from = part * lanes - k;
                if (from > -lanes && from < BLOCK)
                  code.set(sum, sum.plusProduct(weight, signal.vector((3 * kind + 1) * BLOCK + from)));
              }
            }
          }
          for (const [part, sum] of sums.entries()) code.store(queue.at(part * lanes), sum);
        });
      });
    });
  });
}
