import { expectOneOf } from "@farfield/fmm/internal";
import { selectTriangles } from "@farfield/mesh/internal";
import { potentialLayer } from "./formulations/equations.js";
import { Forward } from "./forward.js";
import type { SurfacePotential, SurfacePotentialOptions } from "./types.js";

/** The potential of each source on the scalp, or on all surfaces. It takes one solve for each source. */
export function surfacePotential(options: SurfacePotentialOptions): Promise<SurfacePotential> {
  return Forward.run(options, ["surfaces"], async (job) => {
    const {
      model,
      sources,
      equations: { space },
    } = job;
    expectOneOf("surfaces", options.surfaces, ["scalp", "all"]);
    const isShown = (triangle: number) => options.surfaces === "all" || model.outer[triangle] === 0;
    const [{ numbers, width }] = potentialLayer(model, space);
    const shown = Int32Array.from(new Set(numbers.filter((_, at) => isShown(Math.floor(at / width))))).sort();
    const { values, info } = await job.read(
      shown.length,
      async (x) => Float64Array.from(shown, (number) => x[number]),
      false,
    );
    return {
      mesh: selectTriangles(model.mesh, isShown),
      space,
      potential: values,
      sources: sources.count,
      info: info(),
    };
  });
}
