// The single-layer and the double-layer method. Each equation is divided by the sum σ⁻ + σ⁺ of the conductivities on its
// two sides, and never by their difference, which may be 0.

import { measure } from "@farfield/mesh/internal";
import { constantLayer, type Layer, linearLayer, massOf, pointsAt, type Sites } from "@farfield/solver-bem/internal";
import { type Model, scalpAreas, scalpMeans } from "../model.js";
import type { Sources } from "../sources.js";
import { type Equations, potentialLayer, sourceLayer, sumsOver } from "./equations.js";

export type Discretisation = "collocation" | "p0" | "p1";

/** What both methods share: the tests, half the identity, and a term that fixes each body's free constant. */
function frameOf(model: Model, discretisation: Discretisation, functions: Layer, size: number) {
  const { mesh, panels } = model;
  const isCollocated = discretisation === "collocation";
  const tests: Sites = isCollocated ? pointsAt(panels.centres, measure(mesh).normals) : panels;
  const local = massOf(
    functions,
    { ...functions, factors: functions.factors.map((factor) => factor / 2) },
    tests.areas,
    size,
  );
  const areas = scalpAreas(model);
  const rankOne = scalpMeans(model, functions.numbers, size).map(
    (mean, body) =>
      [mean.map((weight) => (isCollocated ? Math.sign(weight) : weight * areas[body]) / 2), mean] as const,
  );
  const diagonal = sumsOver(
    functions,
    (triangle) => tests.areas[triangle] / (2 * functions.width),
    new Float64Array(size),
  );
  return { system: { rows: size, columns: size, tests, trials: panels, local, rankOne }, diagonal };
}

/** ½V + D((σ⁻ − σ⁺)V)/(σ⁻ + σ⁺) = v/(σ⁻ + σ⁺), where v is the sources' potential at conductivity 1. */
export function doubleLayerEquations(model: Model, sources: Sources, discretisation: Discretisation): Equations {
  const { inner, outer } = model;
  const space = discretisation === "p1" ? "P1" : "P0";
  const [functions, size] = potentialLayer(model, space);
  const { system, diagonal } = frameOf(model, discretisation, functions, size);
  const value = { ...functions, factors: inner.map((own, triangle) => 1 / (own + outer[triangle])) };
  const slope = { ...functions, factors: inner.map((own, triangle) => own - outer[triangle]) };
  return {
    system: { ...system, fields: [{ test: { value }, trial: { slope } }] },
    load: {
      ...{ rows: sources.count, columns: size, tests: sources.dipoles, trials: system.tests },
      fields: [{ test: { slope: sourceLayer(sources, () => 1) }, trial: { value } }],
    },
    space,
    diagonal,
  };
}

/** A density may jump where surfaces meet, so each surface has its own unknown at a vertex. */
function splitCorners({ mesh }: Model): [Layer, number] {
  const numbers = new Map<number, number>();
  const corners = mesh.triangles.map((vertex, corner) => {
    const key = (mesh.groups?.[Math.floor(corner / 3)] ?? 0) * mesh.vertices.length + vertex;
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) ?? 0;
  });
  return [linearLayer(corners), numbers.size];
}

/** V = v + Sξ with ½ξ + κD*ξ = −κ ∂v/∂n. Here κ = (σ⁻ − σ⁺)/(σ⁻ + σ⁺), and v has each source's own conductivity. */
export function singleLayerEquations(model: Model, sources: Sources, discretisation: Discretisation): Equations {
  const { mesh, panels, inner, outer, conductivities } = model;
  const [functions, size] = discretisation === "p1" ? splitCorners(model) : potentialLayer(model, "P0");
  const { system, diagonal } = frameOf(model, discretisation, functions, size);
  const slope = {
    ...functions,
    factors: inner.map((own, triangle) => (own - outer[triangle]) / (own + outer[triangle])),
  };
  const vertices = pointsAt(mesh.vertices);
  const atVertices = { value: constantLayer(vertices.count) };
  const atDipoles = (sign: number) => ({ slope: sourceLayer(sources, (region) => sign / conductivities[region]) });
  const fromDipoles = { rows: sources.count, tests: sources.dipoles };
  return {
    system: { ...system, fields: [{ test: { slope }, trial: { value: functions } }] },
    load: { ...fromDipoles, columns: size, trials: system.tests, fields: [{ test: atDipoles(-1), trial: { slope } }] },
    space: "P1",
    // At centroids, D* is off by O(h) in the current that it lets through a surface, and a skull passes less than that.
    conserved:
      discretisation === "collocation" ? panels.areas.map((area, t) => area * (inner[t] + outer[t])) : undefined,
    recovery: {
      layers: {
        rows: vertices.count,
        columns: size,
        tests: vertices,
        trials: panels,
        fields: [{ test: atVertices, trial: { value: functions } }],
      },
      direct: {
        ...fromDipoles,
        columns: vertices.count,
        trials: vertices,
        fields: [{ test: atDipoles(1), trial: atVertices }],
      },
    },
    diagonal,
  };
}
