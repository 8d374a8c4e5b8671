/** For each `width` of `count` points in turn: their mean, and how far from that they reach. */
export function spheresOf(count: number, width: number, at: (point: number, axis: number) => number): Float64Array {
  const spheres = new Float64Array((4 * count) / width);
  for (let first = 0, own = 0; first < count; first += width, own += 4) {
    for (let axis = 0; axis < 3; axis++)
      for (let point = first; point < first + width; point++) spheres[own + axis] += at(point, axis) / width;
    for (let point = first; point < first + width; point++) {
      let square = 0;
      for (let axis = 0; axis < 3; axis++) square += (at(point, axis) - spheres[own + axis]) ** 2;
      spheres[own + 3] = Math.max(spheres[own + 3], Math.sqrt(square));
    }
  }
  return spheres;
}
