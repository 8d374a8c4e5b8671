// What electrodes and coils read from the potential on the surfaces.
import { FarfieldError, type Work } from "@farfield/core";
import { readObject } from "@farfield/fmm/internal";
import { boxAround, cross, dot, measure, minus, norm, type Point, placeOf, pointAt } from "@farfield/mesh/internal";
import type { Space } from "@farfield/solver-bem";
import { Entries, pointsAt, type Sparse, type System } from "@farfield/solver-bem/internal";
import { readRows } from "./arrays.js";
import { potentialLayer } from "./formulations/equations.js";
import type { Model } from "./model.js";
import type { Sources } from "./sources.js";
import type { Coils } from "./types.js";

/** μ₀/4π in T·m/A. Since 2019 that is a measured value, within 1e-9 of this. */
const BIOT_SAVART = 1e-7;

/** Shares of the diagonal of the head's box: an electrode farther from the scalp gets a warning, or is refused. */
const [LOOSE, LOST] = [0.05, 0.2];

/** A row for each electrode, which picks the potential at the nearest point of the scalp. */
export function electrodeRows(
  given: ArrayLike<number>,
  model: Model,
  space: Space,
): { rows: Sparse; warnings: string[] } {
  const [positions, entries, distances] = [readRows("electrodes", given, 3), new Entries(), [] as number[]];
  const { diagonal } = boxAround(model.mesh.vertices);
  const describe = (electrode: number) =>
    `Electrode ${electrode} (counted from 0), at ${placeOf(pointAt(positions, electrode))}, lies ${Number(distances[electrode].toPrecision(3))} from the scalp`;
  const remedy = "check that electrodes and surfaces have the same units and frame";
  for (let electrode = 0; 3 * electrode < positions.length; electrode++) {
    const { triangle, weights, distance } = model.search.nearest(
      pointAt(positions, electrode),
      (own) => model.outer[own] === 0,
    );
    distances.push(distance);
    if (!(distance <= LOST * diagonal))
      throw new FarfieldError("INVALID_ARGUMENT", `${describe(electrode)}; ${remedy}.`);
    if (space === "P0") entries.add(electrode, triangle, 1);
    else
      for (const [corner, weight] of weights.entries())
        entries.add(electrode, model.mesh.triangles[3 * triangle + corner], weight);
  }
  const farthest = distances.reduce((best, distance, electrode) => (distance > distances[best] ? electrode : best), 0);
  return {
    rows: entries.finish(distances.length),
    warnings: distances[farthest] > LOOSE * diagonal ? [`${describe(farthest)}; ${remedy}.`] : [],
  };
}

/** Coils, checked. Each direction has its coil's weight as its length. */
export interface Magnetometers {
  readonly count: number;
  readonly positions: Float64Array;
  readonly directions: readonly Point[];
  readonly sensors: Int32Array;
}

export function readCoils(coils: Coils): Magnetometers {
  readObject("coils", coils, ["positions", "orientations", "weights", "sensors"]);
  const positions = readRows("coils.positions", coils.positions, 3);
  const all = Array.from({ length: positions.length / 3 }, (_, coil) => coil);
  const read = (name: keyof Coils, width: number, usual?: number[]) =>
    readRows(`coils.${name}`, coils[name] ?? (usual as number[]), width, all.length, "coils");
  const [orientations, weights, sensors] = [
    read("orientations", 3),
    read(
      "weights",
      1,
      all.map(() => 1),
    ),
    read("sensors", 1, all),
  ];
  const directions = all.map((coil): Point => {
    const [x, y, z] = pointAt(orientations, coil);
    const factor = weights[coil] / Math.hypot(x, y, z);
    if (!Number.isFinite(factor))
      throw new FarfieldError(
        "INVALID_ARGUMENT",
        `The orientation of coil ${coil} (counted from 0) is zero; give a direction.`,
      );
    if (!(Number.isInteger(sensors[coil]) && sensors[coil] >= 0 && sensors[coil] < all.length))
      throw new FarfieldError(
        "INVALID_ARGUMENT",
        `coils.sensors[${coil}] is ${sensors[coil]}; number the sensors from 0.`,
      );
    return [factor * x, factor * y, factor * z];
  });
  return {
    count: sensors.reduce((most, sensor) => Math.max(most, sensor + 1), 0),
    positions,
    directions,
    sensors: Int32Array.from(sensors),
  };
}

/**
 * The field of the volume currents, −μ₀ ∇ × S((σ⁻ − σ⁺)Vn) (Geselowitz, "On the magnetic field generated outside an
 * inhomogeneous volume conductor by internal current sources"). Along m, component c of the normal adds a slope along e_c × m.
 */
export function volumeField(
  { count, positions, directions, sensors }: Magnetometers,
  model: Model,
  space: Space,
): System {
  const { mesh, panels, inner, outer } = model;
  const [{ normals }, axes] = [measure(mesh), [0, 1, 2]];
  const turned = axes.flatMap((axis) =>
    directions.flatMap((m) => cross(pointAt([0, 0, 1, 0, 0].slice(2 - axis), 0), m)),
  );
  const tests = pointsAt(
    axes.flatMap(() => [...positions]),
    turned,
  );
  const numbers = Int32Array.from(axes.flatMap(() => [...sensors]));
  const fields = axes.map((axis) => {
    const strengths = inner.map((own, t) => -4 * Math.PI * BIOT_SAVART * (own - outer[t]) * normals[3 * t + axis]);
    const factors = Float64Array.from(numbers, (_, site) => Number(Math.floor(site / sensors.length) === axis));
    return {
      test: { slope: { width: 1, numbers, factors } as const },
      trial: { value: potentialLayer(model, space, strengths)[0] },
    };
  });
  return { rows: count, columns: potentialLayer(model, space)[1], tests, trials: panels, fields };
}

/** Adds the field of the sources' own currents, by Biot and Savart's law, to a row for each sensor. */
export function* addPrimaryField(
  { positions, directions, sensors }: Magnetometers,
  sources: Sources,
  into: Float64Array,
): Work {
  const { dipoles, moments, owners, count } = sources;
  for (const [coil, direction] of directions.entries()) {
    const point = pointAt(positions, coil);
    for (let dipole = 0; dipole < dipoles.count; dipole++) {
      const r = minus(point, pointAt(dipoles.centres, dipole));
      into[sensors[coil] * count + owners[dipole]] +=
        (BIOT_SAVART * dot(direction, cross(pointAt(moments, dipole), r))) / norm(r) ** 3;
    }
    yield;
  }
}
