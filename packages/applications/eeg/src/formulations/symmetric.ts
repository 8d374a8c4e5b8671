// The symmetric method of Kybic and others ("A common formalism for the integral formulations of the forward EEG
// problem"), on regions of any shape. The unknowns are the potential V at the vertices, and then the current p = σ ∂V/∂n on
// each triangle that does not face air.
import { type Field, type Layer, linearLayer } from "@farfield/solver-bem/internal";
import { type Model, scalpAreas, scalpMeans } from "../model.js";
import type { Sources } from "../sources.js";
import { type Equations, sourceLayer, sumsOver } from "./equations.js";

/** The unknown of each triangle's current, and how many unknowns there are in all. */
export function currentsOf({ mesh, outer }: Model): [Layer, number] {
  let size = mesh.vertices.length / 3;
  const numbers = Int32Array.from(outer, (conductivity) => (conductivity > 0 ? size++ : 0));
  return [{ width: 1, numbers, factors: outer.map((conductivity) => Number(conductivity > 0)) }, size];
}

/**
 * With s = ±1 where a normal leaves or enters a region, Green's formula makes the region's field S(sp/σ) − D(sV). The
 * rows of p test it by s, and those of V test its slope by −sσ. So two of the region's surfaces add ss′σN, −ss′D, −ss′D*
 * and ss′S/σ, and the jump terms of neighbouring regions cancel.
 */
export function symmetricEquations(model: Model, sources: Sources): Equations {
  const { mesh, panels, inside, outside, inner, outer, conductivities } = model;
  const [currents, size] = currentsOf(model);
  const regions = [...conductivities.keys()].filter((region) => conductivities[region] > 0);
  const fields = regions.map((region): Field => {
    const signs = Float64Array.from(
      inside,
      (own, triangle) => Number(own === region) - Number(outside[triangle] === region),
    );
    const sideOf = (ofCurrent: number, ofPotential: number) => {
      const factors = signs.map((sign, triangle) => ofCurrent * sign * currents.factors[triangle]);
      const slope = linearLayer(
        mesh.triangles,
        signs.map((sign) => ofPotential * sign),
      );
      return { value: factors.some((factor) => factor !== 0) ? { ...currents, factors } : undefined, slope };
    };
    return { test: sideOf(1, -conductivities[region]), trial: sideOf(1 / conductivities[region], -1) };
  });

  // N gives a body's constant nothing. This gives it about what N gives a sphere's first harmonic.
  const areas = scalpAreas(model);
  const rankOne = scalpMeans(model, mesh.triangles, size).map((mean, body) => {
    const conductivity = inner[model.bodies.pieces.findIndex((own, triangle) => own === body && outer[triangle] === 0)];
    return [mean.map((weight) => -conductivity * Math.sqrt(Math.PI * areas[body]) * weight), mean] as const;
  });
  const diagonal = new Float64Array(size);
  sumsOver(linearLayer(mesh.triangles), (t) => 0.1 * (inner[t] + outer[t]) * Math.sqrt(panels.areas[t]), diagonal);
  sumsOver(currents, (t) => 0.22 * (1 / inner[t] + 1 / outer[t]) * panels.areas[t] ** 1.5, diagonal);
  return {
    system: { rows: size, columns: size, tests: panels, trials: panels, fields, isSymmetric: true, rankOne },
    load: {
      ...{ rows: sources.count, columns: size, tests: sources.dipoles, trials: panels },
      fields: fields.map(({ trial }, index) => ({
        trial,
        test: { slope: sourceLayer(sources, (own) => -Number(own === regions[index])) },
      })),
    },
    space: "P1",
    diagonal,
  };
}
