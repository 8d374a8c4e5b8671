import { expect, schema } from "@farfield/fmm/internal";
import { MOST_ELEMENTS } from "../marching/settings.js";

/** The options of {@link ductMesh}. Each has three numbers: for x, y and z. */
export interface DuctOptions {
  /** The lowest corner. */
  readonly from: ArrayLike<number>;
  /** The highest. */
  readonly to: ArrayLike<number>;
  /** The elements along each axis. */
  readonly divisions: ArrayLike<number>;
}

const readOptions = schema.fields({ from: schema.vector(3), to: schema.vector(3), divisions: schema.vector(3) });

/** A rectangular duct along the axes, with both ends closed, in quadrilaterals that face outwards. */
export function ductMesh(options: DuctOptions): { vertices: Float64Array; quadrilaterals: Uint32Array } {
  const { from, to, divisions } = readOptions("", options);
  for (const [axis, own] of divisions.entries()) {
    schema.whole(1)(`divisions[${axis}]`, own);
    expect(to[axis] > from[axis], `to[${axis}]`, to[axis], `give more than from[${axis}], which is ${from[axis]}`);
  }
  const count = divisions.reduce((sum, own, axis) => sum + 2 * own * divisions[(axis + 1) % 3], 0);
  const remedy = `give divisions that make at most ${MOST_ELEMENTS}`;
  expect(count <= MOST_ELEMENTS, "The number of elements", count, remedy, "LIMIT_EXCEEDED");
  const [vertices, quadrilaterals] = [new Float64Array(3 * (count + 2)), new Uint32Array(4 * count)];
  const known = new Map<number, number>();
  const vertexAt = (steps: readonly number[]) => {
    const key = steps.reduce((sum, step, axis) => sum * (divisions[axis] + 1) + step, 0);
    const vertex = known.get(key) ?? known.size;
    known.set(key, vertex);
    for (const [axis, step] of steps.entries())
      vertices[3 * vertex + axis] = from[axis] + ((to[axis] - from[axis]) * step) / divisions[axis];
    return vertex;
  };
  for (let face = 0, at = 0; face < 6; face++) {
    const [axis, side] = [face >> 1, face % 2];
    for (let i = 0; i < divisions[(axis + 1) % 3]; i++) {
      for (let j = 0; j < divisions[(axis + 2) % 3]; j++) {
        for (const corner of side ? [0, 1, 3, 2] : [0, 2, 3, 1]) {
          const turned = [side * divisions[axis], i + (corner % 2), j + (corner >> 1)];
          quadrilaterals[at++] = vertexAt([0, 1, 2].map((own) => turned[(own + 3 - axis) % 3]));
        }
      }
    }
  }
  return { vertices, quadrilaterals };
}
