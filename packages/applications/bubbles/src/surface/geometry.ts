// From the coefficients of a cloud to its walls.
import type { Work } from "@farfield/core";
import { onBackend } from "@farfield/fmm/internal";
import { coefficientsOf, type Layout } from "../layout.js";
import type { Settings } from "../settings.js";
import { FIELDS } from "../shapes/filter.js";
import { sumSeries } from "./series.js";
import { emptySurface, measure, type Surface } from "./surface.js";
import { triangleGeometry } from "./triangles.js";

/** Fewer vertices are done before a worker has started. */
const THREADED_VERTICES = 2e4;

export function* surfaceOf(
  { geometry, place }: Settings,
  layout: Layout,
  coefficients: Float64Array,
  threads = place.threads,
): Work<Surface> {
  const surface = emptySurface(layout);
  if (geometry === "series") {
    yield* onBackend(place, function* ({ backend }) {
      const workspace = (backend.local ?? backend).open(layout.vertexCount > THREADED_VERTICES ? threads : 1);
      try {
        yield* sumSeries(workspace, layout, coefficients, surface);
      } finally {
        workspace.dispose();
      }
    });
    return surface;
  }
  const values = new Float64Array(FIELDS * layout.largest);
  for (const [bubble, part] of layout.parts.entries()) {
    part.filter.synthesise(coefficientsOf(coefficients, part), values);
    triangleGeometry(part, values, surface);
    measure(part, values, surface, bubble);
    yield;
  }
  return surface;
}
