// A mesh between two remeshings, with all that ties it to the original surface.
import type { Work } from "@farfield/core";
import type { CheckedMesh } from "@farfield/mesh";
import { following, type Point, pointAt } from "@farfield/mesh/internal";
import { linesOf } from "../surface/lines.js";
import { type Blend, blendAt } from "../surface/locate.js";
import { sheetsByAngle, sheetsOf } from "../surface/sheets.js";
import { Draft, type Face, type Goal, linkOf, type Surface } from "./draft.js";

export interface Stage {
  readonly surface: Surface;
  readonly vertices: readonly {
    readonly isCorner: boolean;
    readonly normal: Point | undefined;
    readonly onOriginal: Blend;
  }[];
  /** For each triangle, the original one under it. */
  readonly originals: Int32Array;
}

export function firstStage(mesh: CheckedMesh, ridgeAngle: number): Stage {
  const sheets = sheetsByAngle(mesh, ridgeAngle);
  const { lines, isCorner, normals } = linesOf(sheets, ridgeAngle);
  return {
    surface: { ...sheets, lines },
    vertices: Array.from(isCorner, (flag, at) => ({
      isCorner: flag > 0,
      normal: normals[at],
      onOriginal: blendAt(at),
    })),
    originals: new Int32Array(sheets.areas.length).map((_, triangle) => triangle),
  };
}

export function* draftOf({ surface: { mesh, lines }, vertices, originals }: Stage, goal: Goal): Work<Draft> {
  const draft = new Draft(goal);
  for (const [index, { isCorner, normal, onOriginal }] of vertices.entries()) {
    const [point, onPrevious] = [pointAt(mesh.vertices, index), blendAt(index)];
    draft.addVertex({ point, normal, onOriginal, onPrevious, metric: goal.metricAt(point, onPrevious) }, isCorner);
    if (index % 1024 === 0) yield;
  }
  for (const [triangle, original] of originals.entries()) {
    const corners = pointAt(mesh.triangles, triangle).map((vertex) => draft.vertices[vertex]);
    const face = { corners, original, previous: triangle, upright: 0, score: 0 };
    draft.rate(face);
    draft.replace([], [face]);
    if (triangle % 1024 === 0) yield;
  }
  for (const [line, { vertices: chain, stations }] of lines.entries()) {
    for (let at = 1; at < chain.length; at++) {
      const [from, to] = [draft.vertices[chain[at - 1]], draft.vertices[chain[at]]];
      from.links.push({ to, line, station: stations[at - 1] });
      to.links.push({ to: from, line, station: stations[at] });
    }
  }
  return draft;
}

/** The stage that a draft has reached, and its faces in the order of the triangles. Its vertices keep their order. */
export function stageOf({ vertices, goal: { original } }: Draft): { stage: Stage; faces: Face[] } {
  const numbers = new Map(vertices.map((vertex, number) => [vertex, number]));
  const faces = vertices.flatMap((vertex) => vertex.faces.filter(({ corners }) => corners[0] === vertex));
  const [originals, { groups, groupNames }] = [Int32Array.from(faces, (face) => face.original), original.mesh];
  const triangles = Int32Array.from(faces.flatMap(({ corners }) => corners.map((corner) => numbers.get(corner))));
  const mesh = {
    vertices: Float64Array.from(vertices.flatMap(({ place }) => place.point)),
    triangles,
    ...(groups && { groups: originals.map((triangle) => groups[triangle]), groupNames }),
  };
  const stops = original.lines.map(() => new Map<number, number>());
  for (const [number, { links }] of vertices.entries())
    for (const { line, station } of links) stops[line].set(station, number);
  const lines = stops.map((own) => {
    const sorted = [...own].sort(([a], [b]) => a - b);
    return { stations: sorted.map(([station]) => station), vertices: sorted.map(([, vertex]) => vertex) };
  });
  const sheets = sheetsOf(mesh, (side) =>
    Boolean(linkOf(vertices[triangles[side]], vertices[triangles[following(side)]])),
  );
  const kept = vertices.map(({ isCorner, place: { normal, onOriginal } }) => ({ isCorner, normal, onOriginal }));
  return { stage: { surface: { ...sheets, lines }, vertices: kept, originals }, faces };
}
