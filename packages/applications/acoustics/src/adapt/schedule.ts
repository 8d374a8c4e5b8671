// The caller's options for adaptation, and the sizes of the meshes that follow from them.
import { FarfieldError } from "@farfield/core";
import { expect, expectOneOf, schema } from "@farfield/fmm/internal";
import { METRIC_MODES } from "@farfield/remesh/internal";
import { LEAST_EDGES_PER_WAVELENGTH } from "../heuristics.js";
import type { Obstacle } from "../surface/obstacle.js";
import * as rules from "./heuristics.js";
import type { AdaptiveOptions } from "./types.js";

export const ADAPTIVE_OPTIONS = ["vertices", "mode", "passes", "warmStart", "ridgeAngle", "project", "onStep"];

/** One mesh to come. */
export interface Pass {
  readonly level: number;
  readonly vertices: number;
  /** Its part of the progress. */
  readonly from: number;
  readonly to: number;
}

export function checkAdaptive({ mode, warmStart, onStep, ...rest }: AdaptiveOptions): void {
  expectOneOf("mode", mode, METRIC_MODES);
  schema.optional(schema.flag)("warmStart", warmStart);
  schema.optional(schema.whole(1, rules.MOST_PASSES))("passes", rest.passes);
  schema.optional(schema.whole(rules.LEAST_VERTICES, rules.MOST_VERTICES))("vertices", rest.vertices);
  expect(onStep === undefined || typeof onStep === "function", "onStep", onStep, "pass a function");
  const { edgesPerWavelength: edges } = rest as { edgesPerWavelength?: unknown };
  expect(
    edges === undefined,
    "edgesPerWavelength",
    edges,
    "adaptation picks the edges, so give vertices",
    "UNSUPPORTED",
  );
}

export const areaOf = ({ panels }: Obstacle): number => panels.areas.reduce((sum, area) => sum + area, 0);

/** The first pass makes a mesh that knows only the shape. */
export function scheduleOf(obstacle: Obstacle, wavelength: number, options: AdaptiveOptions): Pass[] {
  const evenVertices = (edges: number) => Math.ceil((2 / Math.sqrt(3)) * areaOf(obstacle) * (edges / wavelength) ** 2);
  const usual = Math.max(
    rules.USUAL_VERTICES,
    obstacle.mesh.vertices.length / 3,
    2 * evenVertices(LEAST_EDGES_PER_WAVELENGTH),
  );
  const { vertices = Math.min(usual, rules.MOST_VERTICES), passes = rules.USUAL_PASSES } = options;
  const least = evenVertices(1 / rules.LONGEST_EDGE);
  if (least > vertices) {
    const isBeyond = least > rules.MOST_VERTICES;
    const bound = isBeyond ? `the limit is ${rules.MOST_VERTICES}` : `vertices is ${vertices}`;
    const problem = `The wave needs at least ${least} vertices on this surface, and ${bound}`;
    const remedy = isBeyond ? "check the units of the mesh" : `ask for about ${usual}`;
    throw new FarfieldError(
      isBeyond ? "LIMIT_EXCEEDED" : "INVALID_ARGUMENT",
      `${problem}; ${remedy}, or lower the frequency.`,
    );
  }
  const first = Math.max(rules.FIRST_VERTICES, evenVertices(rules.FIRST_EDGES_PER_WAVELENGTH));
  const last = Math.max(1, Math.min(rules.MOST_LEVELS - 1, Math.floor(Math.log2(vertices / first))));
  const levels = Array.from({ length: passes * (last + 1) + 1 }, (_, pass) =>
    Math.max(0, Math.ceil(pass / passes) - 1),
  );
  const total = levels.reduce((sum, level) => sum + 2 ** level, 0);
  let done = 0;
  return levels.map((level) => {
    done += 2 ** level;
    return { level, vertices: vertices / 2 ** (last - level), from: (done - 2 ** level) / total, to: done / total };
  });
}
