import { expect, readObject } from "@farfield/fmm/internal";
import type { Mesh } from "@farfield/mesh";
import type { Head } from "./types.js";

/** A closed surface, and what lies just inside it. */
export interface HeadLayer {
  readonly mesh: Mesh;
  /** In S/m. */
  readonly conductivity: number;
}

/** A head of layers in air, from the innermost outwards. Its regions are "layer 1", "layer 2" … and "air". */
export function nestedHead(layers: readonly HeadLayer[]): Head {
  expect(
    Array.isArray(layers) && layers.length > 0,
    "layers",
    layers,
    "pass an array of at least one { mesh, conductivity }",
  );
  for (const [index, layer] of layers.entries()) readObject(`layers[${index}]`, layer, ["mesh", "conductivity"]);
  const nameOf = (index: number) => (index < layers.length ? `layer ${index + 1}` : "air");
  return {
    surfaces: layers.map(({ mesh }, index) => ({ mesh, between: [nameOf(index), nameOf(index + 1)] })),
    conductivities: {
      ...Object.fromEntries(layers.map(({ conductivity }, index) => [nameOf(index), conductivity])),
      air: 0,
    },
  };
}
