/**
 * A grid on the unit square around the origin in the plane z = 0. Its lines lie at distances from the rim that grow as the
 * power `grading` of their number.
 */
export function squareMesh(divisions: number, grading = 1): { vertices: number[]; triangles: number[] } {
  const lines = Array.from({ length: divisions + 1 }, (_, line) => {
    const even = (2 * line) / divisions - 1;
    return (Math.sign(even) * (1 - (1 - Math.abs(even)) ** grading)) / 2;
  });
  const triangles = Array.from({ length: divisions ** 2 }, (_, cell) => {
    const low = cell + Math.floor(cell / divisions);
    return [0, 1, divisions + 2, 0, divisions + 2, divisions + 1].map((step) => low + step);
  });
  return { vertices: lines.flatMap((y) => lines.flatMap((x) => [x, y, 0])), triangles: triangles.flat() };
}
