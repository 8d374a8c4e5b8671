import { run, type Work } from "@farfield/core";
import { stepOf } from "@farfield/fmm/internal";
import { placeOf, pointAt, rowsOf } from "@farfield/mesh/internal";
import { pointsAt, type Settings } from "@farfield/solver-bem/internal";
import { constantsOn, functionAt } from "../formulations/bases.js";
import { assembleLayers, type Problem, type Solved } from "../formulations/equations.js";
import { incidentAt } from "../incident.js";
import { locatorOf } from "../surface/locator.js";
import type { NearField } from "../types.js";

/** Finds the total pressure in and on the bodies, and lists the other targets. */
function* sortTargets({ obstacle }: Problem, { basis, jumps }: Solved, targets: Float64Array) {
  const [locate, count] = [locatorOf(obstacle), targets.length / 3];
  const [total, inside, others] = [new Float64Array(2 * count), new Uint8Array(count), [] as number[]];
  for (let target = 0; target < count; target++) {
    if (target % 256 === 0) yield { stage: "targets", from: target / count, to: target / count };
    const place = locate(pointAt(targets, target));
    if (place === "inside") inside[target] = 1;
    else if (place === "outside" || !obstacle.onBody[place.triangle]) others.push(target);
    else {
      for (const [k, weight] of place.weights.entries()) {
        const at = 2 * functionAt(basis.layer, 3 * place.triangle + k);
        for (const part of [0, 1]) total[2 * target + part] += weight * (jumps.double?.[at + part] ?? 0);
      }
    }
  }
  return { total, inside, others };
}

function* sourceWarnings({ waves }: Problem, targets: Float64Array): Work<string[]> {
  for (const { isPlane, vector } of waves) {
    for (let at = 0; !isPlane && at < targets.length; at += 3)
      if (targets[at] === vector[0] && targets[at + 1] === vector[1] && targets[at + 2] === vector[2])
        return [
          `A target lies on the source at ${placeOf(vector)}, whose own infinite field is left out of the total there.`,
        ];
    yield;
  }
  return [];
}

export async function nearFieldOf(
  problem: Problem,
  solved: Solved,
  targets: Float64Array,
  settings: Settings,
): Promise<NearField> {
  const [{ waves, wavenumber }, { basis, densities }, { signal }] = [problem, solved, settings];
  const incident = await run(incidentAt(waves, wavenumber, targets), { signal });
  const warnings = await run(sourceWarnings(problem, targets), { signal });
  const { total, inside, others } = await run(sortTargets(problem, solved, targets), stepOf(settings, 0, 0.2));
  const scattered = total.map((value, at) => value - incident[at]);
  if (others.length > 0) {
    const tests = constantsOn(pointsAt(rowsOf(targets, others, 3)));
    const blocks = { value: true, single: Boolean(densities.single), double: Boolean(densities.double) };
    const layers = await assembleLayers({ tests, trials: basis, blocks }, wavenumber, {
      ...{ ...settings, assembly: "auto" },
      ...stepOf(settings, 0.2, 0.8),
    });
    const { value } = await layers.apply(densities, stepOf(settings, 0.8, 1)).finally(layers.dispose);
    for (const [at, found] of value.entries()) {
      const own = 2 * others[at >> 1] + (at % 2);
      [scattered[own], total[own]] = [found, found + incident[own]];
    }
    warnings.push(...layers.info.warnings);
  }
  settings.onProgress?.({ stage: "output", fraction: 1 });
  return { scattered, total, inside, warnings };
}
