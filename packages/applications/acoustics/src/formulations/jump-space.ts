// The jumps of a pressure that is continuous in the medium, and linear on each face. A vertex has a value for each fan of
// faces around it. So the jump is zero on a rim, and the jumps of the sheets that meet at a junction add up to zero.
import { Partition } from "@farfield/mesh/internal";
import { Entries, linearLayer, type Sparse } from "@farfield/solver-bem/internal";
import type { Obstacle } from "../surface/obstacle.js";
import type { Basis } from "./equations.js";

export interface JumpSpace {
  /** A function for each node, which is a vertex with one fan in front and one behind. */
  readonly basis: Basis;
  /** For each node, 1 on a body and 0 on a screen. */
  readonly onBody: Float64Array;
  /** The number of unknowns, the map from them to the jumps at the nodes, and its transpose. */
  readonly size: number;
  readonly spread: Sparse;
  readonly gather: Sparse;
}

export function jumpSpaceOf({ mesh, panels, faces, onBody }: Obstacle): JumpSpace {
  const { fans, fanCount } = faces;
  const [numbers, nodes] = [new Map<number, number>(), [] as { front: number; back: number; isBody: number }[]];
  const corners = mesh.triangles.map((_, corner) => {
    const [front, back] = [fans[2 * corner], fans[2 * corner + 1]];
    const key = front * fanCount + back;
    const node = numbers.get(key) ?? nodes.push({ front, back, isBody: onBody[Math.floor(corner / 3)] }) - 1;
    numbers.set(key, node);
    return node;
  });

  // The pressure is zero inside a body. Elsewhere only differences count, so one fan of a vertex is held at zero.
  const [vertices, isHeld, hasHeld] = [new Partition(fanCount), new Uint8Array(fanCount), new Uint8Array(fanCount)];
  for (const { front, back } of nodes) vertices.join(front, back);
  for (const { back, isBody } of nodes) if (isBody) isHeld[back] = hasHeld[vertices.rootOf(back)] = 1;
  for (const { back } of nodes) if (!hasHeld[vertices.rootOf(back)]) isHeld[back] = hasHeld[vertices.rootOf(back)] = 1;
  let size = 0;
  const unknowns = Int32Array.from(isHeld, (flag) => (flag ? -1 : size++));

  const [spread, gather] = [new Entries(), new Entries()];
  for (const [node, { front, back }] of nodes.entries()) {
    for (const fan of front === back ? [] : [front, back]) {
      if (isHeld[fan]) continue;
      spread.add(node, unknowns[fan], fan === front ? 1 : -1);
      gather.add(unknowns[fan], node, fan === front ? 1 : -1);
    }
  }
  return {
    basis: { sites: panels, layer: linearLayer(corners), size: nodes.length },
    onBody: Float64Array.from(nodes, ({ isBody }) => isBody),
    ...{ size, spread: spread.finish(nodes.length), gather: gather.finish(size) },
  };
}
