/** Whether two cubes touch or overlap. Their faces lie on exact doubles, so nothing here rounds. */
export function touching(
  centres: ArrayLike<number>,
  dimension: number,
  a: number,
  aHalfWidth: number,
  b: number,
  bHalfWidth: number,
): boolean {
  for (let axis = 0; axis < dimension; axis++) {
    const [x, y] = [centres[a * dimension + axis], centres[b * dimension + axis]];
    if (x - aHalfWidth > y + bHalfWidth || y - bHalfWidth > x + aHalfWidth) return false;
  }
  return true;
}
