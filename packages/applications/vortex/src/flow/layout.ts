// The vortices of a flow, as ranges of two arrays: the points, with those of particles first, and the particles' strengths.
import { FarfieldError } from "@farfield/core";
import { expect, joined, SUM_OPTIONS, schema } from "@farfield/fmm/internal";
import { cross, norm, type Point, pointAt } from "@farfield/mesh/internal";
import { integrators } from "@farfield/numerics";
import { checkLength } from "../elements/systems.js";
import type { Core } from "../types.js";

const { fields, finite, flag, listOf, nonNegative, oneOf, optional, points, positive, vector, whole } = schema;

/** The most points of a flow. */
export const MOST_POINTS = 2 ** 24;

const ring = fields({
  ...{ radius: positive, circulation: finite, count: whole(3), coreRadius: optional(nonNegative, 0) },
  elements: optional(oneOf(["particles", "filaments"]), "particles"),
  ...{ center: optional(vector(3), [0, 0, 0]), axis: optional(vector(3), [0, 0, 1]) },
});

export const readFlow = fields(
  {
    rings: optional(listOf(ring), []),
    curves: optional(
      listOf(
        fields({
          points: points(3),
          circulation: finite,
          closed: optional(flag, true),
          coreRadius: optional(nonNegative, 0),
        }),
      ),
      [],
    ),
    particles: optional(
      fields({
        positions: points(3),
        strengths: points(3),
        coreRadius: positive,
        core: optional(oneOf(["gaussian", "cubic"])),
      }),
    ),
    ...{ freestream: optional(vector(3), [0, 0, 0]), timeStep: positive },
    ...{ integrator: optional(oneOf(integrators), "rk4"), highestMode: optional(whole(1)) },
  },
  SUM_OPTIONS,
);

export type Settings = schema.Read<typeof readFlow>;

/** Particles, or a chain of filaments. Its numbers lie from `first` to `end`. */
export interface Part {
  readonly first: number;
  readonly end: number;
  readonly isChain: boolean;
  readonly isLoop: boolean;
  readonly coreRadius: number;
  readonly core?: Core | undefined;
  readonly circulation: number;
  /** Its place among the rings. */
  readonly ring?: number;
}

type Piece = Omit<Part, "first" | "end"> & { readonly points: Float64Array; readonly strengths?: Float64Array };

function pieceOf(
  { radius, circulation, count, coreRadius, elements, center, axis }: schema.Read<typeof ring>,
  index: number,
): Piece {
  const [path, isChain, length] = [`rings[${index}]`, elements === "filaments", Math.hypot(...axis)];
  expect(isChain || coreRadius > 0, `${path}.coreRadius`, coreRadius || undefined, "particles need a positive one");
  if (length === 0) throw new FarfieldError("INVALID_ARGUMENT", `${path}.axis is zero; give a direction.`);
  const along = pointAt(
    axis.map((x) => x / length),
    0,
  );
  const across = cross(along, Math.abs(along[0]) < 0.9 ? [1, 0, 0] : [0, 0, 1]);
  const second: Point = pointAt(
    across.map((x) => x / norm(across)),
    0,
  );
  const first = cross(second, along);
  const wave = (at: number, cosine: Point, sine: Point, sign: number) => {
    const angle = (2 * Math.PI * Math.floor(at / 3)) / count;
    return radius * (Math.cos(angle) * cosine[at % 3] + sign * Math.sin(angle) * sine[at % 3]);
  };
  const all = new Float64Array(3 * count);
  return {
    ...{ isChain, isLoop: true, coreRadius, circulation, ring: index },
    points: all.map((_, at) => center[at % 3] + wave(at, first, second, 1)),
    ...(!isChain && {
      strengths: all.map((_, at) => ((2 * Math.PI * circulation) / count) * wave(at, second, first, -1)),
    }),
  };
}

export function layOut({ rings, curves, particles }: Settings) {
  const given = [...curves.map(({ points }) => points.length / 3), (particles?.positions.length ?? 0) / 3];
  const count = [...rings.map((own) => own.count), ...given].reduce((all, own) => all + own);
  if (count === 0)
    throw new FarfieldError("INVALID_ARGUMENT", "The flow has no vortices; give rings, curves or particles.");
  if (count > MOST_POINTS)
    throw new FarfieldError(
      "LIMIT_EXCEEDED",
      `The flow has ${count} points, more than the limit of ${MOST_POINTS}; use fewer.`,
    );
  const pieces = rings.map(pieceOf);
  if (particles) {
    const { positions, ...rest } = particles;
    checkLength("particles.strengths", rest.strengths, 3, positions.length / 3, "particles");
    pieces.push({ ...rest, points: positions, isChain: false, isLoop: false, circulation: 0 });
  }
  for (const [index, { closed, ...curve }] of curves.entries()) {
    const least = closed ? 3 : 2;
    if (curve.points.length < 3 * least)
      throw new FarfieldError(
        "LENGTH_MISMATCH",
        `curves[${index}].points has length ${curve.points.length}; give at least ${least} points.`,
      );
    pieces.push({ ...curve, isChain: true, isLoop: closed });
  }
  pieces.sort((a, b) => Number(a.isChain) - Number(b.isChain));
  let end = 0;
  const parts = pieces.map(({ points, strengths: _, ...part }): Part => {
    end += points.length;
    return { ...part, first: end - points.length, end };
  });
  const strengths = joined(pieces.flatMap(({ strengths }) => strengths ?? []));
  return { parts, start: { points: joined(pieces.map(({ points }) => points)), strengths } };
}

/** The ends of a chain's filaments. */
export function filamentsOf(
  all: Float64Array,
  { first, end, isLoop }: Part,
): { starts: Float64Array; ends: Float64Array } {
  const [later, start] = [all.subarray(first + 3, end), all.subarray(first, first + 3)];
  return { starts: all.subarray(first, isLoop ? end : end - 3), ends: isLoop ? joined([later, start]) : later };
}
