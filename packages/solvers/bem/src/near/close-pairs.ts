import { FarfieldError, IntList, type Work } from "@farfield/core";
import { minus, nearestIn, norm, placeOf, pointAt, pointIn } from "@farfield/mesh/internal";
import { triangleRule } from "@farfield/numerics";
import { SphereSearch } from "@farfield/tree/internal";
import type { Quadrature } from "../heuristics.js";
import { roundingOf } from "../integrals/queue.js";
import { cornersAt } from "../sites.js";
import type { System } from "../system.js";
import type { Pairs } from "./integrate.js";
import { passesOf, termsAt, termsOf } from "./terms.js";

/** Their entries take some gigabytes. */
const MOST_PAIRS = 2 ** 28;

/** Looks at a point within a panel's radius. Refuses a slope on an edge, and says if it all but lies on a node. */
function inspector(system: System, { degrees, leastGap }: Quadrature): (test: number, panel: number) => boolean {
  const { tests, trials, fields } = system;
  const [{ nodes }, rounding] = [triangleRule(degrees[0]), roundingOf(system)];
  return (test, panel) => {
    const [point, corners] = [pointAt(tests.centres, test), cornersAt(trials, panel)];
    const isAt = (u: number, v: number, within: number) => norm(minus(point, pointIn(corners, u, v))) <= within;
    if (fields.some(({ test: { slope } }) => slope?.factors[test])) {
      const weights = nearestIn(corners, point);
      const isOnRim = Math.min(...weights) * trials.areas[panel] <= rounding * trials.radii[panel];
      if (isOnRim && isAt(weights[1], weights[2], 4 * rounding)) {
        const problem = `Point ${test}, at ${placeOf(point)}, lies on an edge of triangle ${panel}, where a layer has no derivative`;
        throw new FarfieldError("INVALID_ARGUMENT", `${problem}; move it off the edge.`);
      }
    }
    return nodes.some(([u, v]) => isAt(u, v, leastGap * trials.radii[panel]));
  };
}

/** Every pair, for a dense matrix. */
export function* allPairs(system: System, quadrature: Quadrature): Work<Pairs> {
  const { tests, trials } = system;
  if (!tests.corners) yield* closePairs(system, quadrature, 1.01);
  const all = new Int32Array(trials.count).map((_, site) => site);
  return { count: tests.count * trials.count, trialsOf: () => all, hasNodes: () => false };
}

/**
 * The pairs whose centres lie within `closeness` times the larger radius. A point that all but lies on a node is left out
 * of the sum over nodes, and has all its pairs here.
 */
export function* closePairs(system: System, quadrature: Quadrature, closeness = quadrature.closeness): Work<Pairs> {
  const { tests, trials } = system;
  const search = new SphereSearch(
    trials.centres,
    trials.radii.map((radius) => closeness * radius),
  );
  const [all, isOnNode] = [termsOf(system), inspector(system, quadrature)];
  const [first, found, isAlone] = [new Int32Array(tests.count + 1), new IntList(), new Uint8Array(tests.count)];
  for (let test = 0; test < tests.count; test++) {
    const [terms, own] = [termsAt(all, test), tests.radii[test]];
    search.within(...pointAt(tests.centres, test), closeness * own, (trial, distance) => {
      if (!passesOf(terms, test, trial)) return;
      found.push(trial);
      if (own === 0 && distance <= 1.01 * trials.radii[trial] && isOnNode(test, trial)) isAlone[test] = 1;
    });
    if (isAlone[test]) found.length = first[test];
    for (let trial = 0; isAlone[test] && trial < trials.count; trial++) found.push(trial);
    first[test + 1] = found.length;
    if (found.length > MOST_PAIRS) {
      const problem = `More than ${MOST_PAIRS} pairs of triangles lie close together, as long, thin ones do`;
      throw new FarfieldError("LIMIT_EXCEEDED", `${problem}; use a coarser or more even mesh, or a larger tolerance.`);
    }
    if (test % 256 === 0) yield;
  }
  return {
    count: found.length,
    trialsOf: (test) => found.items.subarray(first[test], first[test + 1]),
    hasNodes: (test) => !isAlone[test],
  };
}
