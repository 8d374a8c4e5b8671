import { flipTriangles } from "./combine.js";
import { volumesOf } from "./geometry.js";
import type { CheckedMesh } from "./mesh.js";
import { type Edges, triangleOf } from "./topology.js";

/** The sheets of a mesh: sets of triangles that are joined by edges with exactly two sides. */
export interface Sheets {
  readonly count: number;
  readonly ofTriangle: Int32Array;
  /** Whether each triangle was turned over. */
  readonly flipped: Uint8Array;
  /** For each sheet that has only one side, like a Möbius strip, one of its triangles. */
  readonly oneSided: number[];
}

/**
 * Turns triangles over, in place, until neighbours agree. A closed sheet then faces outwards, and an open one as most of
 * its triangles did. `edges` no longer fits afterwards.
 */
export function orientSheets(mesh: CheckedMesh, { ofSide, first, items }: Edges): Sheets {
  const { triangles } = mesh;
  const ofTriangle = new Int32Array(triangles.length / 3).fill(-1);
  const flipped = new Uint8Array(ofTriangle.length);
  const [isClosed, votes, oneSided]: [boolean[], number[], number[]] = [[], [], []];
  for (let seed = 0; seed < ofTriangle.length; seed++) {
    if (ofTriangle[seed] >= 0) continue;
    const [sheet, pending] = [votes.length, [seed]];
    [ofTriangle[seed], isClosed[sheet], votes[sheet]] = [sheet, true, 0];
    for (let triangle = pending.pop(); triangle !== undefined; triangle = pending.pop()) {
      votes[sheet] += flipped[triangle] ? -1 : 1;
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const start = first[ofSide[side]];
        if (first[ofSide[side] + 1] !== start + 2) {
          isClosed[sheet] = false;
          continue;
        }
        const opposite = items[start] + items[start + 1] - side;
        const other = triangleOf(opposite);
        // Neighbours that agree run along their edge in opposite directions.
        const wanted = flipped[triangle] ^ Number(triangles[side] === triangles[opposite]);
        if (ofTriangle[other] < 0) {
          [ofTriangle[other], flipped[other]] = [sheet, wanted];
          pending.push(other);
        } else if (flipped[other] !== wanted && ofTriangle[oneSided.at(-1) ?? -1] !== sheet) oneSided.push(other);
      }
    }
  }
  flipTriangles(mesh, (triangle) => flipped[triangle]);
  const volumes = volumesOf(mesh, ofTriangle, votes.length);
  const isBackwards = votes.map((vote, sheet) => (isClosed[sheet] ? volumes[sheet] : vote) < 0);
  flipTriangles(mesh, (triangle) => isBackwards[ofTriangle[triangle]]);
  return {
    ...{ count: votes.length, ofTriangle, oneSided },
    flipped: flipped.map((flip, triangle) => flip ^ Number(isBackwards[ofTriangle[triangle]])),
  };
}
