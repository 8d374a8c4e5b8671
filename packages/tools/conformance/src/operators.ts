// Each operator by itself: some pairs of one list go through the scheme, and the same pairs are summed directly.
import { type BoxLists, type CubeTree, type Interactions, run, type Traversal, type Tree } from "@farfield/core";
import { adaptiveLists } from "@farfield/tree";
import { type Check, expectWithin, pointsOf, resultsOf, type Subject, strengthsOf, withSum } from "./subject.js";

const COUNT = 700;

/** A far field alone has no near pairs to add to its norm, and holds all derivatives. A wrong operator misses by about 1. */
const [TOLERANCE, BOUND] = [1e-5, 3e-3];

/** Some pairs of one list, by whether their source and their target are leaves. */
interface Part {
  readonly list: "m2l" | "m2p" | "p2l";
  keeps(isLeafSource: boolean, isLeafTarget: boolean): boolean;
}

const parts: Record<string, Part> = {
  "P2M and M2P": { list: "m2p", keeps: (source) => source },
  "P2L and L2P": { list: "p2l", keeps: (_, target) => target },
  M2L: { list: "m2l", keeps: (source, target) => source && target },
  M2M: { list: "m2l", keeps: (_, target) => target },
  L2L: { list: "m2l", keeps: (source) => source },
};

function listsOf({ boxCount }: Tree, sourcesOf: (box: number) => number[]): BoxLists {
  const all = Array.from({ length: boxCount }, (_, box) => sourcesOf(box));
  const first = new Int32Array(boxCount + 1);
  for (const [box, { length }] of all.entries()) first[box + 1] = first[box] + length;
  return { first, boxes: Int32Array.from(all.flat()) };
}

function only({ list, keeps }: Part, whole: Traversal<CubeTree>, directly: boolean): Traversal<CubeTree> {
  return function* (tree, unit, scratch) {
    const { first, boxes } = (yield* whole(tree, unit, scratch))[list];
    const isLeaf = (box: number) => tree.childFirst[box] === tree.childFirst[box + 1];
    const kept = (box: number) =>
      [...boxes.subarray(first[box], first[box + 1])].filter((source) => keeps(isLeaf(source), isLeaf(box)));
    const inherited = (box: number): number[] => (box < 0 ? [] : [...kept(box), ...inherited(tree.parents[box])]);
    const none = listsOf(tree, () => []);
    const empty: Interactions = { m2l: none, m2p: none, p2l: none, p2p: none };
    return directly
      ? { ...empty, p2p: listsOf(tree, (box) => (isLeaf(box) ? inherited(box) : [])) }
      : { ...empty, [list]: listsOf(tree, kept) };
  };
}

export function operatorChecks(subject: Subject): Check[] {
  const { kernel, method } = subject;
  const [inputs, outputs] = [kernel.inputs, kernel.outputs].map((names) => Object.keys(names));
  const traversal = adaptiveLists({ separation: method?.separation ?? 1 });
  // Cubing the coordinates gives boxes of many sizes, and so all four lists.
  const graded = (seed: number) => pointsOf(kernel, "cube", COUNT, seed).map((x) => x ** 3);
  const [sources, [strengths, others]] = [graded(1), [2, 3].map((seed) => strengthsOf(kernel, inputs, COUNT, seed))];
  const whole = () => ({ scheme: subject.scheme(TOLERANCE), traversal, sources });
  const once = (change = {}, given = strengths) =>
    withSum(subject, { ...whole(), ...change }, (sum) => resultsOf(sum, given));

  const alone = Object.entries(parts).map(([name, part]) => ({
    name: `${name}: the far field equals a direct sum of the same pairs`,
    async run() {
      const targets = graded(4);
      const exact = await once({ traversal: only(part, traversal, true), targets });
      if (outputs.some((output) => exact[output].every((value) => value === 0)))
        throw new Error("These pairs add nothing; use a kernel with a longer reach.");
      expectWithin(BOUND, outputs, await once({ traversal: only(part, traversal, false), targets }), exact);
    },
  }));
  const rules: Record<string, Check["run"]> = {
    "one thread and two give the same bits": async () =>
      expectWithin(0, outputs, await once({ threads: 1 }), await once()),
    "an apply forgets the one before": async () => {
      const second = await withSum(subject, whole(), (sum) =>
        resultsOf(sum, others).then(() => resultsOf(sum, strengths)),
      );
      expectWithin(0, outputs, second, await once());
    },
    "two densities at once are those of two applies": async () => {
      const together = await withSum(subject, { ...whole(), densities: 2 }, async (sum) => {
        await run(sum.compute(strengths, others));
        return [await run(sum.results(0)), await run(sum.results(1))];
      });
      for (const [density, given] of [strengths, others].entries())
        expectWithin(1e-10, outputs, together[density], await once({}, given));
    },
  };
  return [...alone, ...Object.entries(rules).map(([name, run]) => ({ name, run }))];
}
