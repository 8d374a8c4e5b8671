// A treecode for one target: the descent, M2P and P2P in one call.
import { defineRoutine, int, MAX_LANES, vector } from "@farfield/codegen";
import { home } from "../home.js";
import { addFarBoxes, sight } from "./far-boxes.js";
import { MOMENTS, SIBLINGS } from "./layout.js";
import { addLeaf } from "./near-leaf.js";
import { type Output, Tally } from "./tally.js";

const signature = {
  order: "int",
  factors: "reals",
  families: "reals",
  familyLength: "int",
  /** For each box: its children's family, minus its first block, or 0 if it is empty. */
  links: "ints",
  counts: "ints",
  blocks: "reals",
  /** Each block's successor, or 0. */
  chains: "ints",
  /** Room for every family, and for every box, and one more. */
  opened: "ints",
  near: "ints",
  /** See {@link Mail}. */
  mail: "reals",
  /** How many boxes were far, and how many charges near. */
  work: "ints",
} as const;

/** The places in `mail`. In go the target and the reach. Out come the components, the tails and the largest term. */
export const Mail = {
  target: 0,
  reach: 3,
  result: 4,
  tails: 7,
  largest: 8,
  spill: 16,
  length: 16 + 2 * MAX_LANES,
} as const;

const fieldRoutine = (output: Output) =>
  defineRoutine({ name: `monte-carlo-${output}`, home, signature }, (code, given) => {
    const { families, familyLength, links, counts, opened, near, mail, work } = given;
    const { lanes } = code.machine;
    const together = output === "gradient" ? 1 : Math.min(2, SIBLINGS / lanes);
    const target = [0, 1, 2].map((axis) => code.let(vector(mail.get(Mail.target + axis))));
    const reach = code.let(vector(mail.get(Mail.reach)));
    const spill = code.let(mail.at(Mail.spill));
    const tally = new Tally(code, output);
    const [done, openedCount, nearCount, far, pairs] = [0, 1, 0, 0, 0].map((value) => code.let(int(value)));

    code.store(opened, int(0));
    code.while(done.below(openedCount), () => {
      const family = code.let(opened.get(done));
      code.set(done, done.plus(1));
      code.for(0, SIBLINGS, together * lanes, (octant) => {
        const boxes = code.let(families.at(family.times(familyLength)).at(octant));
        const sightings = Array.from({ length: together }, (_, index) =>
          sight(code, boxes.at(index * lanes), target, reach),
        );
        for (const [index, { isFar }] of sightings.entries()) code.store(spill.at(index * lanes), isFar.choose(1, 0));
        const farBefore = code.let(far);
        // Both lists are written in any case, and grow only where they should: a branch here could not be predicted.
        for (let lane = 0; lane < together * lanes; lane++) {
          const box = code.let(family.times(SIBLINGS).plus(octant).plus(lane));
          const isNear = code.let(
            spill
              .asInts()
              .get(2 * lane + 1)
              .equals(0),
          );
          const link = code.let(links.get(box).times(isNear));
          code.store(opened.at(openedCount), link);
          code.store(near.at(nearCount), box);
          code.set(openedCount, openedCount.plus(int(0).below(link)));
          code.set(nearCount, nearCount.plus(link.below(0)));
          code.set(far, far.plus(1).minus(isNear));
        }
        const ahead = code.let(
          opened
            .get(done.min(openedCount.minus(1)))
            .minus(family)
            .times(familyLength),
        );
        for (let row = 0; row < MOMENTS; row++) code.prefetch(boxes.at(ahead).at(row * SIBLINGS));
        code.if(farBefore.below(far), () => addFarBoxes(code, given, { boxes, ahead }, sightings, tally));
      });
    });

    code.for(0, nearCount, 1, (index) => {
      const number = code.let(near.get(index));
      const box = code.let(families.at(number.over(SIBLINGS).times(familyLength)).at(number.modulo(SIBLINGS)));
      const count = code.let(counts.get(number));
      const [first, following] = [index, index.plus(1).min(nearCount.minus(1))].map((place) =>
        code.let(int(0).minus(links.get(near.get(place)))),
      );
      addLeaf(code, given, { box, first, count, following }, target, output, tally);
      code.set(pairs, pairs.plus(count));
    });

    for (const [index, sum] of tally.components.entries()) code.store(mail.at(Mail.result + index), sum.sum());
    code.store(mail.at(Mail.tails), tally.tails.sum());
    code.store(spill, tally.least);
    const least = Array.from({ length: lanes }, (_, lane) => vector(spill.get(lane))).reduce((a, b) => a.min(b));
    code.store(mail.at(Mail.largest), least.abs());
    code.store(work, far);
    code.store(work.at(1), pairs);
  });

export const fieldRoutines = { potential: fieldRoutine("potential"), gradient: fieldRoutine("gradient") };
