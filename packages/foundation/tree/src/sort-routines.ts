// The steps of a radix sort. They work on items of two integers, a key and an old place, and each task has `length`.
import { type Code, defineRoutine, type Int, type Ints, int, type ParametersOf, vector } from "@farfield/codegen";
import { home } from "./home.js";

/** The most bits of a key that one pass of the sort takes. */
export const DIGIT_BITS = 10;

/** Adding this rounds a small number to a whole one, which is then the low word of the double. */
const ROUNDER = 1.5 * 2 ** 52;

const range = { count: "int", length: "int" } as const;

function eachItem(code: Code, { count, length }: { count: Int; length: Int }, body: (item: Int) => void, step = 1) {
  const first = code.let(code.task.times(length));
  code.for(first, count.min(first.plus(length)), step, body);
}

/**
 * Makes the items of points in a cube with `half` cells of `width` on each side of its centre. A key is the sum over
 * the axes of 2^axis times `spread[cell]`. A thread's part of `spill` is two cache lines.
 */
export const keyRoutine = defineRoutine(
  {
    name: "keys",
    home,
    signature: {
      ...range,
      coordinates: "reals",
      stride: "int",
      dimension: "int",
      centre: "reals",
      width: "real",
      half: "real",
      spread: "ints",
      items: "ints",
      spill: "reals",
    },
  },
  (code, given) => {
    const { lanes } = code.machine;
    const spill = code.let(given.spill.at(code.thread.times(16)));
    const [perWidth, weight] = [code.let(vector(1).over(given.width)), code.let(int(1))];
    code.for(0, given.dimension, 1, (axis) => {
      const [xs, centre] = [code.let(given.coordinates.at(axis.times(given.stride))), code.let(given.centre.get(axis))];
      const addAxis = (first: Int) => {
        // The quotient rounds, but the faces are exact: a comparison with the nearest one decides.
        const x = code.let(xs.vector(first));
        const face = code.let(x.minus(centre).times(perWidth).plus(ROUNDER).minus(ROUNDER));
        const below = x.below(face.times(given.width).plus(centre));
        const cell = code.let(below.choose(face.minus(1), face).min(given.half.minus(1)).plus(given.half));
        code.store(spill, cell.below(0).choose(0, cell).plus(ROUNDER));
        code.for(0, given.count.minus(first).min(lanes), 1, (lane) => {
          const item = code.let(given.items.at(first.plus(lane).times(2)));
          const bits = given.spread.get(spill.asInts().get(lane.times(2))).times(weight);
          code.store(item, axis.choose(item.get(0), 0).plus(bits));
          code.store(item.at(1), first.plus(lane));
        });
      };
      eachItem(code, given, addAxis, lanes);
      code.set(weight, weight.times(2));
    });
  },
);

const digits = { ...range, items: "ints", shift: "int", mask: "int", tallies: "ints" } as const;

/** Visits each item with the task's tally of its digit, and then adds one to that. */
function tally(code: Code, given: ParametersOf<typeof digits>, visit: (item: Ints, before: Int) => void): void {
  const own = code.let(given.tallies.at(code.task.times(2 ** DIGIT_BITS)));
  eachItem(code, given, (index) => {
    const item = code.let(given.items.at(index.times(2)));
    const place = code.let(own.at(item.get(0).shiftRight(given.shift).and(given.mask)));
    const before = code.let(place.get(0));
    visit(item, before);
    code.store(place, before.plus(1));
  });
}

/** Counts each task's items by their digit. */
export const countRoutine = defineRoutine({ name: "count", home, signature: digits }, (code, given) =>
  tally(code, given, () => {}),
);

/** Moves each item to the place that the tally of its digit has reached. */
export const dealRoutine = defineRoutine(
  { name: "deal", home, signature: { ...digits, sorted: "ints" } },
  (code, given) =>
    tally(code, given, (item, place) => {
      for (const field of [0, 1]) code.store(given.sorted.at(place.times(2)).at(field), item.get(field));
    }),
);

/** Brings values of `words` integers, one or two, into the order of the items. */
export const permuteRoutine = defineRoutine(
  { name: "permute", home, signature: { ...range, items: "ints", values: "ints", sorted: "ints", words: "int" } },
  (code, given) => {
    for (const words of [1, 2]) {
      code.if(given.words.equals(words), () =>
        eachItem(code, given, (index) => {
          const from = code.let(given.values.at(given.items.at(index.times(2)).get(1).times(words)));
          for (let word = 0; word < words; word++)
            code.store(given.sorted.at(index.times(words)).at(word), from.get(word));
        }),
      );
    }
  },
);
