// The trees and traversals of a sum over panels.
import { type AcceptanceRule, TOO_NEAR, type Traversal } from "@farfield/core";
import type { Request } from "@farfield/fmm/internal";
import { cubeTree, dualTree, elementTree, grouping, kdTree, singleLevel } from "@farfield/tree";
import { ACCEPTANCE, farShareOf, LEAF_NODES } from "../heuristics.js";
import type { Settings } from "../settings.js";
import type { Acceleration } from "../types.js";
import type { Nodes } from "./nodes.js";

/** The options of a plan, and the plugs that go by whole panels. */
interface Method {
  readonly options: Readonly<Record<string, unknown>>;
  readonly elementPlugs: NonNullable<Request["elementPlugs"]>;
}

/** The panels in a leaf that give each variant its best exponent. */
const LEAVES = {
  grouping: (count: number) => 4 * count ** (1 / 2),
  "single-level": (count: number) => 6 * count ** (1 / 3),
  multilevel: () => 64,
};

/**
 * The methods of Kybic and others ("Fast multipole method for the symmetric boundary element method in MEG/EEG"), on their
 * octree. They test the radius of the target alone. A multipole expansion needs the same of the source.
 */
function byHand(
  { variant = "multilevel", degree = 10, separation = 2, leafSize }: Acceleration,
  from: Nodes,
  to: Nodes,
): Method {
  const accept: AcceptanceRule = ({ distance, sourceRadius, targetRadius }) => {
    const isClear = distance - sourceRadius > separation * targetRadius;
    return isClear && (variant === "grouping" || distance - targetRadius > separation * sourceRadius)
      ? Infinity
      : TOO_NEAR;
  };
  const traversal: Traversal = { grouping, "single-level": singleLevel, multilevel: dualTree }[variant]({ accept });
  const leaves = leafSize ?? Math.ceil(LEAVES[variant](Math.max(from.active.length, to.active.length)));
  return {
    options: { scheme: "harmonic", traversal: "dual", order: degree + 1 },
    elementPlugs: () => ({ tree: elementTree(cubeTree({ leafSize: leaves }), from.elements, to.elements), traversal }),
  };
}

export function methodFor({ tolerance, acceleration }: Settings, isWave: boolean, from: Nodes, to: Nodes): Method {
  if (acceleration) return byHand(acceleration, from, to);
  const options = { tolerance: farShareOf(Math.min(from.perSite, to.perSite) > 1) * tolerance };
  // The schemes for waves need their points inside cubes, so there the tree sorts each node by itself.
  if (isWave || Math.max(from.perSite, to.perSite) === 1) return { options, elementPlugs: () => ({}) };
  const nodes = from.positions.length / 3 + (to === from ? 0 : to.positions.length / 3);
  const perElement = nodes / (from.active.length + (to === from ? 0 : to.active.length));
  return {
    options: { ...options, scheme: "harmonic", acceptance: ACCEPTANCE, leafSize: LEAF_NODES },
    elementPlugs: (leafSize) => ({
      tree: elementTree(kdTree({ leafSize: Math.ceil(leafSize / perElement) }), from.elements, to.elements),
    }),
  };
}
