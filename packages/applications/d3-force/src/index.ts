import { FarfieldError, quote } from "@farfield/core";
import { push } from "./push.js";
import type { ForceManyBody, ManyBodyNode, StrengthAccessor } from "./types.js";

export type { ForceManyBody, ManyBodyNode, StrengthAccessor };

/** As in d3, anything that turns into a number will do, such as the value of an input element. */
function numberFrom(name: string, given: unknown): number {
  const value = Number(given);
  if (Number.isNaN(value)) throw new FarfieldError("INVALID_ARGUMENT", `${name} is ${quote(given)}; give a number.`);
  return value;
}

/** As in d3, a node for which the accessor gives no number has no strength. */
function strengthsOf<Node>(nodes: Node[], accessor: StrengthAccessor<Node>): Float64Array {
  return Float64Array.from(nodes, (node, index) => {
    const strength = Number(accessor(node, index, nodes)) || 0;
    if (Number.isFinite(strength)) return strength;
    throw new FarfieldError("NOT_FINITE", `The strength of node ${index} is ${strength}; give a finite one.`);
  });
}

/**
 * Stands in for `forceManyBody` of d3-force and of d3-force-3d.
 *
 * @example
 * ```ts
 * forceSimulation(nodes).force("charge", forceManyBody().strength(-50));
 * ```
 */
export function forceManyBody<Node extends ManyBodyNode = ManyBodyNode>(): ForceManyBody<Node> {
  let nodes: Node[] = [];
  let strengths: Float64Array = new Float64Array(0);
  let accessor: StrengthAccessor<Node> = () => -30;
  let [random, dimension]: [() => number, 1 | 2 | 3] = [Math.random, 2];
  const settings = { theta: 0.9, distanceMin: 1, distanceMax: Infinity };

  function force(alpha: number): void {
    const { theta, distanceMin, distanceMax } = settings;
    push({ nodes, strengths, dimension, random, theta, least: distanceMin ** 2, most: distanceMax ** 2 }, alpha);
  }

  const setting =
    (name: keyof typeof settings) =>
    (...given: unknown[]) => {
      if (given.length === 0) return settings[name];
      // d3 keeps the squares.
      settings[name] = Math.abs(numberFrom(name, given[0]));
      return force;
    };

  return Object.assign(force, {
    initialize(given: Node[], ...context: unknown[]): void {
      [strengths, nodes] = [strengthsOf(given, accessor), given];
      random = context.find((each): each is () => number => typeof each === "function") ?? Math.random;
      dimension = ([1, 2, 3] as const).find((each) => context.includes(each)) ?? 2;
    },
    strength(...given: unknown[]) {
      if (given.length === 0) return accessor;
      const constant = typeof given[0] === "function" ? undefined : numberFrom("strength", given[0]);
      const next = constant === undefined ? (given[0] as StrengthAccessor<Node>) : () => constant;
      [strengths, accessor] = [strengthsOf(nodes, next), next];
      return force;
    },
    theta: setting("theta"),
    distanceMin: setting("distanceMin"),
    distanceMax: setting("distanceMax"),
  }) as ForceManyBody<Node>;
}
