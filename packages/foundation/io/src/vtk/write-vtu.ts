import { FarfieldError, quote } from "@farfield/core";
import type { CheckedLagrangeMesh } from "@farfield/mesh/internal";
import { type FieldTable, tabulate } from "../field-table.js";
import type { Field } from "../particles.js";
import { integers, Piece } from "./appended.js";
import { groupArrays } from "./write-vtp.js";

/** Boxes along the axes, with fields at their corners. */
export interface VoxelFields {
  /** x0 y0 z0 x1 … */
  readonly positions: ArrayLike<number>;
  /** Eight points for each box, with x changing fastest and z slowest. */
  readonly corners: ArrayLike<number>;
  readonly fields: readonly Field[];
  /** For each box, its level in an octree. */
  readonly depths?: ArrayLike<number> | undefined;
}

/** A hexahedron goes around its bottom and then around its top. More of ParaView's filters take it than VTK's voxel. */
const [HEXAHEDRON, AROUND] = [12, [0, 1, 3, 2, 4, 5, 7, 6]];

const LAGRANGE_TRIANGLE = 69;

/** Ends a file whose cells are all of one type, with `width` points each. */
function encodeCells(
  piece: Piece,
  points: FieldTable,
  type: number,
  count: number,
  width: number,
  pointAt: (at: number) => number,
) {
  piece.points(points);
  piece.section("Cells", [
    integers("connectivity", width * count, pointAt),
    integers("offsets", count, (cell) => width * (cell + 1)),
    { attributes: 'type="UInt8" Name="types"', byteCount: count, chunks: [new Uint8Array(count).fill(type)] },
  ]);
  return piece.encode("UnstructuredGrid", `NumberOfPoints="${points.count}" NumberOfCells="${count}"`);
}

export function encodeCurvedCells(
  mesh: CheckedLagrangeMesh,
  onVertices: FieldTable,
  onTriangles: FieldTable,
): Iterable<Uint8Array> {
  const piece = new Piece();
  piece.data("PointData", onVertices);
  piece.data("CellData", onTriangles, groupArrays(mesh));
  return encodeCells(piece, onVertices, LAGRANGE_TRIANGLE, mesh.count, mesh.width, (at) => mesh.elements[at]);
}

/** The bytes of a .vtu file, which ParaView opens. The arguments are checked at once. */
export function encodeVoxels({ positions, corners, fields, depths }: VoxelFields): Iterable<Uint8Array> {
  const [table, count, piece] = [tabulate({ dimension: 3, positions, fields }), corners.length / 8, new Piece()];
  if (!Number.isInteger(count) || (depths && depths.length !== count))
    throw new FarfieldError(
      "LENGTH_MISMATCH",
      `corners has ${corners.length} numbers; give each box eight, and one depth.`,
    );
  for (let at = 0; at < corners.length; at++) {
    if (Number.isInteger(corners[at]) && corners[at] >= 0 && corners[at] < table.count) continue;
    const problem = `corners[${at}] is ${quote(corners[at])}`;
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `${problem}; name one of the ${table.count} points, which are numbered from 0.`,
    );
  }
  piece.data("PointData", table);
  if (depths) piece.section("CellData", [integers("depth", count, (box) => depths[box])]);
  return encodeCells(piece, table, HEXAHEDRON, count, 8, (at) => corners[at - (at % 8) + AROUND[at % 8]]);
}
