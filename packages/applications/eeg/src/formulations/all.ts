import type { Model } from "../model.js";
import type { Sources } from "../sources.js";
import type { Formulation } from "../types.js";
import type { Equations } from "./equations.js";
import { doubleLayerEquations, singleLayerEquations } from "./second-kind.js";
import { symmetricEquations } from "./symmetric.js";

export const equationsBy: Readonly<Record<Formulation, (model: Model, sources: Sources) => Equations>> = {
  symmetric: symmetricEquations,
  "single-layer-collocation": (model, sources) => singleLayerEquations(model, sources, "collocation"),
  "single-layer-p0": (model, sources) => singleLayerEquations(model, sources, "p0"),
  "single-layer-p1": (model, sources) => singleLayerEquations(model, sources, "p1"),
  "double-layer-collocation": (model, sources) => doubleLayerEquations(model, sources, "collocation"),
  "double-layer-p0": (model, sources) => doubleLayerEquations(model, sources, "p0"),
  "double-layer-p1": (model, sources) => doubleLayerEquations(model, sources, "p1"),
};

/** The names of the seven formulations. */
export const formulations = Object.keys(equationsBy) as readonly Formulation[];
