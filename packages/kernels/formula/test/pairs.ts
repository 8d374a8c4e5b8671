import { allPairs, planSum, singleBox } from "@farfield/core";
import { everyBackend, inWorkspace } from "@farfield/testing/backends";

export const [wasm, fastest] = [everyBackend[0][1], everyBackend.at(-1)[1]];

/** Sums every pair with the generated loops. */
export const sumPairs = (kernel, { sources, targets, outputs = ["potential"], ...strengths }, backend = wasm) =>
  inWorkspace(backend, function* (workspace) {
    const plugs = { kernel, tree: singleBox, traversal: allPairs, workspace };
    const sum = yield* planSum({ ...plugs, sources, targets, inputs: Object.keys(strengths), outputs });
    yield* sum.compute(strengths);
    return yield* sum.results();
  });

/** Σⱼ term(x − yⱼ, j) at each target, where a term is an array of components. */
export function sumByHand(dimension, sources, targets, term) {
  const rows = (points) =>
    Array.from({ length: points.length / dimension }, (_, i) => [...points.slice(i * dimension, (i + 1) * dimension)]);
  return rows(targets).flatMap((x) =>
    rows(sources)
      .map((y, j) =>
        term(
          x.map((_, axis) => x[axis] - y[axis]),
          j,
        ),
      )
      .reduce((total, next) => total.map((value, component) => value + next[component])),
  );
}
