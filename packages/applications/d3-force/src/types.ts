/** What the force reads and writes of a node. The simulation sets all of it. */
export interface ManyBodyNode {
  index?: number | undefined;
  x?: number | undefined;
  y?: number | undefined;
  z?: number | undefined;
  vx?: number | undefined;
  vy?: number | undefined;
  vz?: number | undefined;
}

/** Gives a node's strength. It is called for each node when the nodes or the accessor change, and not at each tick. */
export type StrengthAccessor<Node> = (node: Node, index: number, nodes: Node[]) => number;

/** A force for `simulation.force(name, force)`. Each method returns a setting, or with an argument sets it. */
export interface ForceManyBody<Node extends ManyBodyNode> {
  /** Changes the nodes' velocities. */
  (alpha: number): void;
  /** The simulation calls this with its nodes, its source of random numbers and, in d3-force-3d, its dimension. */
  initialize(nodes: Node[], random?: () => number, dimension?: number): void;
  /** Negative strengths repel. The default is −30. */
  strength(): StrengthAccessor<Node>;
  strength(strength: number | StrengthAccessor<Node>): this;
  /** The error is no larger than that of d3's force with this theta. 0 is exact, and the default is 0.9. */
  theta(): number;
  theta(theta: number): this;
  /** Nodes that are closer than this push as if they were this far apart. The default is 1. */
  distanceMin(): number;
  distanceMin(distance: number): this;
  /** Nodes that are this far apart, or farther, do not push. The default is `Infinity`. */
  distanceMax(): number;
  distanceMax(distance: number): this;
}
