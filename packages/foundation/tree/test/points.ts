import { copyReals } from "@farfield/core";
import { everyBackend } from "@farfield/testing/backends";
import { afterAll } from "vitest";

export const workspace = everyBackend.at(-1)[1].open(1);
afterAll(() => workspace.dispose());

export function pointSet(points, dimension) {
  const count = points.length / dimension;
  const byAxis = points.map((_, i) => points[(i % count) * dimension + Math.floor(i / count)]);
  return { count, stride: count, places: workspace.ints(count), coordinates: copyReals(workspace, byAxis) };
}
