import type { CheckedMesh } from "@farfield/mesh";
import type { FieldTable } from "../field-table.js";
import { type DataArray, integers, Piece } from "./appended.js";

/** The group of each triangle as a number to colour by, and by its name, as OpenMEEG has it. */
export function groupArrays({ groups, groupNames = [] }: Pick<CheckedMesh, "groups" | "groupNames">): DataArray[] {
  if (!groups) return [];
  const names = groupNames.map((name) => `${name.replaceAll("\0", " ")}\0`);
  const text = new TextEncoder().encode(Array.from(groups, (group) => names[group]).join(""));
  const strings = { tag: "Array", attributes: 'type="String" Name="Names"', byteCount: text.length, chunks: [text] };
  return [integers("Group", groups.length, (triangle) => groups[triangle]), strings];
}

function lineArrays(lines: readonly ArrayLike<number>[]): DataArray[] {
  const [points, ends] = [lines.flatMap((line) => Array.from(line)), [0]];
  for (const { length } of lines) ends.push(ends[ends.length - 1] + length);
  return [
    integers("connectivity", points.length, (at) => points[at]),
    integers("offsets", lines.length, (at) => ends[at + 1]),
  ];
}

/**
 * VTK PolyData with the triangles of a surface, or else with a vertex cell for each point, without which ParaView draws
 * nothing, and any lines through them.
 */
export function* encodeVtp(
  onPoints: FieldTable,
  surface?: { mesh: CheckedMesh; onTriangles: FieldTable },
  lines: readonly ArrayLike<number>[] = [],
): Generator<Uint8Array> {
  const [{ count }, piece] = [onPoints, new Piece()];
  const [kind, corners, cells] = surface ? ["Polys", 3, surface.onTriangles.count] : ["Verts", 1, count];
  const sizes = { Verts: 0, Lines: lines.length, Strips: 0, Polys: 0, [kind]: cells };
  const counts = Object.entries(sizes).map(([each, size]) => `NumberOf${each}="${size}"`);
  piece.data("PointData", onPoints);
  if (surface) piece.data("CellData", surface.onTriangles, groupArrays(surface.mesh));
  piece.points(onPoints);
  piece.section(kind, [
    integers("connectivity", corners * cells, (corner) => surface?.mesh.triangles[corner] ?? corner),
    integers("offsets", cells, (cell) => corners * (cell + 1)),
  ]);
  if (lines.length > 0) piece.section("Lines", lineArrays(lines));
  yield* piece.encode("PolyData", `NumberOfPoints="${count}" ${counts.join(" ")}`);
}
