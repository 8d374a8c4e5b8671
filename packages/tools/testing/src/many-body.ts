// d3's many-body force, from its definition.

/** A node of a layout. Coordinates that the dimension lacks are 0. */
export type LayoutNode = Record<"index" | "x" | "y" | "z" | "vx" | "vy" | "vz", number>;

/** What d3's force and Farfield's have in common. */
export interface ManyBody {
  (alpha: number): void;
  strength(): (node: LayoutNode, index: number, nodes: LayoutNode[]) => number;
  distanceMin(): number;
  distanceMax(): number;
}

/** Nodes at rest at the first `dimension` of each `width` coordinates. */
export const nodesAt = (points: ArrayLike<number>, dimension: number, width = dimension): LayoutNode[] =>
  Array.from({ length: points.length / width }, (_, index) => {
    const [x, y, z] = [0, 1, 2].map((axis) => (axis < dimension ? points[index * width + axis] : 0));
    return { index, x, y, z, vx: 0, vy: 0, vz: 0 };
  });

/** The relative L2 error of the velocities of about 200 nodes, after one call of a force from rest with an alpha of 1. */
export function manyBodyError(force: ManyBody, nodes: LayoutNode[]): number {
  const [least, most, strengths] = [force.distanceMin(), force.distanceMax(), nodes.map(force.strength())];
  let [missed, whole] = [0, 0];
  for (let index = 0; index < nodes.length; index += Math.ceil(nodes.length / 200)) {
    const node = nodes[index];
    let [x, y, z] = [0, 0, 0];
    for (let other = 0; other < nodes.length; other++) {
      const dx = nodes[other].x - node.x;
      const dy = nodes[other].y - node.y;
      const dz = nodes[other].z - node.z;
      const r = Math.sqrt(dx * dx + dy * dy + dz * dz);
      const factor = r > 0 && r < most ? strengths[other] / (r * Math.max(r, least)) : 0;
      x += factor * dx;
      y += factor * dy;
      z += factor * dz;
    }
    missed += (x - node.vx) ** 2 + (y - node.vy) ** 2 + (z - node.vz) ** 2;
    whole += x * x + y * y + z * z;
  }
  return Math.sqrt(missed / whole);
}
