import { defineRoutine, type Machine, vector } from "@farfield/codegen";
import { home } from "../home.js";
import { GROUP_LENGTH, SPAN } from "./groups.js";

/** How many groups one task does, for one vector of frequencies. The kernel's share of that stays in the L1 cache. */
export const TASK_GROUPS = 64;

/** The entry this far ahead has its source fetched. The entries end in as many zeros. */
export const LOOK_AHEAD = 24;

/** As many targets as the registers can hold sums for. */
export const largestGroup = ({ registers }: Machine): number => registers / 4;

/** The spectra of the targets, counted from the first: for each frequency, the sum over their sources of source times kernel. */
export const productRoutine = defineRoutine(
  {
    name: "spectralProduct",
    home,
    signature: {
      groups: "ints",
      groupCount: "int",
      entries: "ints",
      kernel: "reals",
      sources: "reals",
      sourcePitch: "int",
      targets: "reals",
      targetPitch: "int",
    },
  },
  (code, given) => {
    const { lanes, registers } = code.machine;
    const complex = 2 * lanes;
    const tasksPerVector = code.let(given.groupCount.plus(TASK_GROUPS - 1).over(TASK_GROUPS));
    const skipped = code.let(code.task.over(tasksPerVector).times(complex));
    const kernel = code.let(given.kernel.at(skipped.times(SPAN ** 3)));
    const sources = code.let(given.sources.at(skipped.times(given.sourcePitch)));
    const targets = code.let(given.targets.at(skipped.times(given.targetPitch)));
    const first = code.let(code.task.modulo(tasksPerVector).times(TASK_GROUPS));

    code.for(first, given.groupCount.min(first.plus(TASK_GROUPS)), 1, (index) => {
      const group = code.let(given.groups.at(index.times(GROUP_LENGTH)));
      for (let size = 1; size <= largestGroup(code.machine); size++) {
        code.if(group.get(3).equals(size), () => {
          // A small group keeps the two halves of each product apart, so that no addition waits for the one before.
          const split = 4 * size + 4 <= registers && size < 4;
          const members = Array.from({ length: size }, (_, member) => {
            const sums = Array.from({ length: split ? 4 : 2 }, () => code.let(vector(0)));
            return { factors: code.let(kernel.at(group.get(4 + member).times(complex))), sums };
          });
          code.for(group.get(0), group.get(1), 2, (entry) => {
            const source = code.let(sources.at(given.entries.at(entry).get(0).times(complex)));
            const later = sources.at(
              given.entries
                .at(entry)
                .get(2 * LOOK_AHEAD)
                .times(complex),
            );
            for (let line = 0; line < complex; line += 8) code.prefetch(later.at(line));
            const part = code.let(given.entries.at(entry).get(1).times(complex));
            const [re, im] = [code.let(source.vector(0)), code.let(source.vector(lanes))];
            for (const { factors, sums } of members) {
              const [real, imaginary, realRest = real, imaginaryRest = imaginary] = sums;
              const [a, b] = [code.let(factors.at(part).vector(0)), code.let(factors.at(part).vector(lanes))];
              code.set(real, real.plusProduct(a, re));
              code.set(imaginary, imaginary.plusProduct(a, im));
              code.set(realRest, realRest.minusProduct(b, im));
              code.set(imaginaryRest, imaginaryRest.plusProduct(b, re));
            }
          });
          members.forEach(({ sums }, member) => {
            const target = targets.at(group.get(2).minus(given.groups.get(2)).times(complex)).at(member * complex);
            for (const part of [0, 1])
              code.store(target.at(part * lanes), split ? sums[part].plus(sums[part + 2]) : sums[part]);
          });
        });
      }
    });
  },
);
