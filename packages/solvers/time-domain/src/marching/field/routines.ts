// The two loops of a march. Near pairs have stored weights, and run in every step. Far pairs find their weights anew for
// each block of steps, which costs no more than reading them would, and takes no memory.
import { type Code, defineRoutine, inverseRoot, MAX_LANES, type Routine, type Vector, vector } from "@farfield/codegen";
import { dotOf } from "@farfield/numerics";
import { hornerOf } from "@farfield/numerics/internal";
import { home } from "../../home.js";
import type { Stencils } from "../../temporal/schemes.js";
import { BLOCK } from "../heuristics.js";
import { type Algebra, DIRECTION, fluxFactors, LAG, LEVEL, RATE, TARGET_LENGTH, valueFactors } from "./kernel.js";
import { NODE_LENGTH } from "./sources.js";

/** The targets of a near task, and the nodes whose weights are found at once. */
export const [NEAR_TARGETS, CHUNK] = [32, 128];

export const nearRoutine = defineRoutine(
  {
    name: "retardedNear",
    home,
    signature: {
      count: "int",
      /** For each target, and one more: its first pair and its first weight. */
      firsts: "ints",
      /** For each pair: where its oldest step lies when the present is at 0, and its number of weights. */
      pairs: "ints",
      weights: "reals",
      history: "reals",
      now: "int",
      results: "reals",
    },
  },
  (code, { count, firsts, pairs, weights, history, now, results }) => {
    const first = code.let(code.task.times(NEAR_TARGETS));
    code.for(first, first.plus(NEAR_TARGETS).min(count), 1, (target) => {
      const [total, own] = [code.let(vector(0)), code.let(weights.at(firsts.get(target.times(2).plus(1))))];
      code.for(firsts.get(target.times(2)), firsts.get(target.times(2).plus(2)), 1, (pair) => {
        const past = code.let(history.at(pairs.get(pair.times(2)).plus(now)));
        const [length, sum] = [code.let(pairs.get(pair.times(2).plus(1))), code.let(vector(0))];
        code.for(0, length, code.machine.lanes, (at) =>
          code.set(sum, sum.plusProduct(own.vector(at), past.vector(at))),
        );
        code.set(total, total.plus(sum));
        code.set(own, own.at(length));
      });
      code.store(results.at(target), total.sum());
    });
  },
);

export const vectorsOf = (code: Code): Algebra<Vector> => ({
  times: (a, b) => code.let(a.times(b)),
  plus: (a, b) => code.let(a.plus(b)),
  minus: (a, b) => code.let(a.minus(b)),
});

/** Adding this rounds a number, and leaves the whole number in its low 32 bits. */
const ROUNDER = 1.5 * 2 ** 52;

/** A delay's whole steps, in the low bits of each lane, and the rest. */
export function splitDelay(code: Code, delay: Vector): [whole: Vector, rest: Vector] {
  const whole = code.let(delay.minus(0.5).plus(ROUNDER));
  return [whole, code.let(delay.minus(whole.minus(ROUNDER)))];
}

const FAR_SIGNATURE = {
  /** For each task, and one more: its first entry. No two tasks share a target. */
  tasks: "ints",
  /** For each entry: the first and the end of some targets, and of some nodes. */
  entries: "ints",
  targets: "reals",
  /** A run for each of a node's numbers; and where its signal's row starts. */
  nodes: "reals",
  stride: "int",
  rows: "ints",
  history: "reals",
  now: "int",
  /** A block for each target, which is added to. */
  results: "reals",
  scratch: "reals",
} as const;

const RUN = CHUNK + MAX_LANES;

/** For one thread. */
export const farScratch = (stencils: Stencils): number => RUN * (stencils[0].length + 1);

export type FarRoutine = Routine<typeof FAR_SIGNATURE>;

const known = new Map<string, FarRoutine>();

export function farRoutine(stencils: Stencils, hasFlux: boolean): FarRoutine {
  const key = JSON.stringify([stencils, hasFlux]);
  const routine = known.get(key) ?? defineFar(stencils, hasFlux);
  known.set(key, routine);
  return routine;
}

function defineFar(stencils: Stencils, hasFlux: boolean): FarRoutine {
  const taps = [...stencils[0].keys()];
  return defineRoutine({ name: "retardedFar", home, signature: FAR_SIGNATURE }, (code, given) => {
    const { tasks, entries, targets, nodes, stride, rows, history, now, results } = given;
    const [{ lanes }, algebra] = [code.machine, vectorsOf(code)];
    const scratch = code.let(given.scratch.at(code.thread.times(farScratch(stencils))));
    const runs = Array.from({ length: NODE_LENGTH }, (_, run) => code.let(nodes.at(stride.times(run))));
    const parts = Array.from({ length: BLOCK / lanes }, (_, part) => part * lanes);
    code.for(tasks.get(code.task), tasks.get(code.task.plus(1)), 1, (entry) => {
      const [firstTarget, endTarget, firstNode, endNode] = [0, 1, 2, 3].map((at) =>
        code.let(entries.get(entry.times(4).plus(at))),
      );
      code.for(firstNode, endNode, CHUNK, (start) => {
        const count = code.let(endNode.minus(start).min(CHUNK));
        code.for(firstTarget, endTarget, 1, (target) => {
          const row = code.let(targets.at(target.times(TARGET_LENGTH)));
          code.for(0, count, lanes, (item) => {
            const node = runs.map((run) => run.vector(start.plus(item)));
            const offset = [0, 1, 2].map((axis) => code.let(vector(row.get(axis)).minus(node[axis])));
            const [direction, normal] = [[0, 1, 2].map((axis) => vector(row.get(DIRECTION + axis))), node.slice(3, 6)];
            const square = code.let(dotOf(offset, offset));
            const inverse = code.let(inverseRoot(code, square, 1e-15));
            const [leaving, arriving] = [normal, direction].map((own) => code.let(dotOf(own, offset).times(inverse)));
            const encounter = {
              ...{
                distance: code.let(square.times(inverse)),
                inverse,
                leaving,
                arriving,
                facing: dotOf(normal, direction),
              },
              ...{ rate: vector(row.get(RATE)), level: vector(row.get(LEVEL)) },
            };
            const factors = valueFactors(algebra, encounter);
            for (const [at, own] of (hasFlux ? fluxFactors(algebra, encounter) : []).entries())
              factors[at] = code.let(factors[at].plusProduct(own, node[6]));
            const [whole, rest] = splitDelay(code, code.let(encounter.distance.plus(row.get(LAG))));
            code.store(scratch.at(item), whole);
            for (const k of taps) {
              const terms = factors.flatMap((factor, at) =>
                stencils[at][k].length ? [[factor, hornerOf(stencils[at][k], rest)]] : [],
              );
              const [[factor, weight] = [vector(0), vector(0)], ...others] = terms;
              const sum = others.reduce((all, [a, b]) => all.plusProduct(a, b), factor.times(weight));
              code.store(scratch.at(item.plus(RUN * (k + 1))), sum);
            }
          });
          const result = code.let(results.at(target.times(BLOCK)));
          const totals = parts.map((part) => code.let(result.vector(part)));
          code.for(0, count, 1, (item) => {
            const past = code.let(
              history.at(
                rows
                  .get(start.plus(item))
                  .plus(now)
                  .minus(scratch.asInts().get(item.times(2))),
              ),
            );
            const weights = taps.map((k) => code.let(vector(scratch.get(item.plus(RUN * (k + 1))))));
            for (const [at, part] of parts.entries()) {
              const sum = taps
                .slice(1)
                .reduce(
                  (all, k) => all.plusProduct(weights[k], past.vector(part - k)),
                  weights[0].times(past.vector(part)),
                );
              code.set(totals[at], totals[at].plus(sum));
            }
          });
          for (const [at, part] of parts.entries()) code.store(result.at(part), totals[at]);
        });
      });
    });
  });
}
