import { defineRoutine, MAX_LANES, vector } from "@farfield/codegen";
import { home } from "../home.js";

const VECTORS = 2;

/** A box's count of waves is a multiple of this. */
export const WAVE_STEP = VECTORS * MAX_LANES;

/** The targets of one task. */
export const TASK_TARGETS = 16;

/**
 * The diagonal translation. Target t gets the conjugate of a sum over the pairs from `first[t]` to `first[t + 1]`. A pair
 * is two integers: where its source's waves start in `outgoing`, and where their factors do in `shifts`.
 */
export const shiftRoutine = defineRoutine(
  {
    name: "plane-wave-shift",
    home,
    signature: {
      targets: "int",
      first: "ints",
      pairs: "ints",
      count: "int",
      outgoing: "reals",
      shifts: "reals",
      incoming: "reals",
    },
  },
  (code, { targets, first, pairs, count, outgoing, shifts, incoming }) => {
    const { lanes } = code.machine;
    const start = code.let(code.task.times(TASK_TARGETS));
    // Neighbouring targets share their sources, so a few waves are done for all of them before the next.
    code.for(0, count, VECTORS * lanes, (wave) =>
      code.for(start, targets.min(start.plus(TASK_TARGETS)), 1, (target) => {
        const sums = Array.from({ length: VECTORS }, () => [0, 1, 2, 3].map(() => code.let(vector(0))));
        code.for(first.get(target), first.get(target.plus(1)), 1, (pair) => {
          const [a, b] = [outgoing, shifts].map((all, side) =>
            code.let(all.at(pairs.get(pair.times(2).plus(side)).plus(wave))),
          );
          for (const [index, own] of sums.entries()) {
            const [x, y] = [a, b].map((numbers) =>
              [numbers, numbers.at(count)].map((part) => code.let(part.vector(index * lanes))),
            );
            for (const [kind, sum] of own.entries()) code.set(sum, sum.plusProduct(x[kind >> 1], y[kind & 1]));
          }
        });
        const into = code.let(incoming.at(target.times(count).times(2).plus(wave)));
        for (const [index, [reRe, reIm, imRe, imIm]] of sums.entries()) {
          code.store(into.at(index * lanes), reRe.minus(imIm));
          code.store(into.at(count).at(index * lanes), reIm.plus(imRe).times(-1));
        }
      }),
    );
  },
);
