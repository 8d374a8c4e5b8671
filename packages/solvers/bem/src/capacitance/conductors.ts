import { FarfieldError, quote } from "@farfield/core";
import type { CheckedMesh } from "@farfield/mesh";
import { cornersOf, piecesOf, placeOf, TriangleSearch } from "@farfield/mesh/internal";

/** What makes a conductor. */
export type Conductors = "pieces" | "groups" | "whole";

/** The pieces of a mesh that touch or cut each other are one. */
function touchingPieces(mesh: CheckedMesh) {
  const { pieces, count } = piecesOf(mesh);
  return count === 1
    ? { pieces, count }
    : piecesOf(
        mesh,
        new TriangleSearch(mesh).crossings((a, b) => pieces[a] !== pieces[b]),
      );
}

/** The mesh with a group for each conductor. A piece takes the name of a group that is exactly that piece. */
export function withConductors(
  mesh: CheckedMesh,
  conductors: Conductors,
): CheckedMesh & { groups: Int32Array; groupNames: string[] } {
  const { groups, groupNames = [] } = mesh;
  if (conductors === "whole")
    return { ...mesh, groups: new Int32Array(mesh.triangles.length / 3), groupNames: ["conductor_1"] };
  const { pieces, count } = touchingPieces(mesh);
  const [groupsOf, piecesIn] = [count, groupNames.length].map((length) =>
    Array.from({ length }, () => new Set<number>()),
  );
  for (const [triangle, group] of groups?.entries() ?? []) {
    const own = groupsOf[pieces[triangle]].add(group);
    piecesIn[group].add(pieces[triangle]);
    if (conductors === "pieces" || own.size === 1) continue;
    const [both, place] = [
      [...own].map((each) => quote(groupNames[each])).join(" and "),
      placeOf(cornersOf(mesh, triangle)[0]),
    ];
    throw new FarfieldError(
      "BAD_MESH",
      `The groups ${both} are parts of one piece, near ${place}, so they cannot be two conductors; part them, or take the pieces.`,
    );
  }
  if (conductors === "groups") {
    if (!groups)
      throw new FarfieldError(
        "INVALID_ARGUMENT",
        'conductors is "groups", and the mesh has none; give "pieces" or "whole".',
      );
    const used = [...groupNames.keys()].filter((group) => piecesIn[group].size > 0);
    return {
      ...mesh,
      groups: groups.map((group) => used.indexOf(group)),
      groupNames: distinct(used.map((group) => groupNames[group])),
    };
  }
  const names = groupsOf.map(([group, other]) =>
    other === undefined && piecesIn[group]?.size === 1 ? groupNames[group] : "",
  );
  return { ...mesh, groups: pieces, groupNames: distinct(names) };
}

/** Numbers the conductors without a name of their own. */
function distinct(names: readonly string[]): string[] {
  const all = names.map((name, index) => name || `conductor_${index + 1}`);
  return new Set(all).size === all.length ? all : all.map((_, index) => `conductor_${index + 1}`);
}
