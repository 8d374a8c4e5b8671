// A sum between two sides, by the driver: Taylor expansions with exact moments, and a near field in closed form.
import {
  type Backend,
  planSum,
  type Scheme,
  type Sum,
  type Traversal,
  type Work,
  type Workspace,
} from "@farfield/core";
import { laplace3d } from "@farfield/fmm";
import { checkCapacity } from "@farfield/fmm/internal";
import type { Method } from "../heuristics.js";
import { nearBatches } from "../near/near-field.js";
import { clusterTree } from "./cluster-tree.js";
import type { Side } from "./sides.js";
import { SimplexField } from "./simplex-field.js";
import { separatedClusters } from "./traversal.js";

/** From the charges of one side's points to the potentials of the other's. */
export interface SideSum {
  readonly sum: Sum<"charges", "potential">;
  readonly orders: readonly number[];
}

/** Every cluster has its moments up to the highest order of any pair, so that all are exact. */
export function* planSideSum(
  workspace: Workspace,
  backend: Backend,
  from: Side,
  to: Side,
  method: Method,
): Work<SideSum> {
  const orders: number[] = [];
  const traversal: Traversal = function* (tree, ...rest) {
    const lists = yield* separatedClusters(from, method)(tree, ...rest);
    for (const order of lists.m2l.orders ?? []) {
      while (orders.length <= order) orders.push(0);
      orders[order]++;
    }
    const [points, pairs] = [tree.sources.count + tree.targets.count, lists.m2l.boxes.length + lists.p2p.boxes.length];
    const bytes = 8 * (pairs + 10 * points + tree.boxCount * orders.length ** 2);
    checkCapacity(backend, "The expansions and lists of these cells", bytes, "give fewer levels or a larger tolerance");
    return lists;
  };
  const scheme: Scheme = {
    name: "taylor",
    *prepare(setting, ...passes) {
      yield;
      return new SimplexField(setting, passes, [from, to], orders.length - 1);
    },
  };
  const sum = yield* planSum({
    ...{ workspace, kernel: laplace3d(), sources: from.points, targets: to.points },
    ...{ tree: clusterTree(from, to, method.leaves), traversal, scheme },
    inputs: ["charges"],
    outputs: ["potential"],
    nearField: (setting, { p2p }) => nearBatches(setting, p2p, from, to, method.tolerance),
  });
  return { sum, orders };
}
