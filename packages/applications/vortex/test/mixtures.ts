// Systems of every kind in the unit cube.
import { sphereMesh } from "@farfield/mesh";
import { clouds, randomStrengths, scatteredFilaments, seededRandom } from "@farfield/testing";

export function systemsOf(count, seed = 1) {
  const random = seededRandom(seed);
  const some = (length) => randomStrengths(length, random);
  const times = (values, factor) => values.map((x) => x * factor);
  const cloud = (size) => Float64Array.from({ length: 3 * size }, random);
  const mesh = sphereMesh({ radius: 0.3, center: [0.5, 0.5, 0.5], subdivisions: count > 5000 ? 4 : 2 });
  const [panels, cells] = [mesh.triangles.length / 3, count >> 4];
  const vertices = Array.from({ length: cells }, () => {
    const [start, size] = [cloud(1), 0.2 * 10 ** (-3 * random())];
    return Array.from({ length: 12 }, (_, at) => start[at % 3] + size * random());
  });
  const particles = { positions: cloud(count), strengths: times(some(3 * count), 0.01) };
  return {
    particles,
    blobs: { ...particles, coreRadius: Array.from({ length: count }, () => 0.05 * 10 ** (-2 * random())) },
    vortons: { positions: clouds.sphere(count, random), strengths: some(3 * count), coreRadius: 0.02, core: "cubic" },
    sources: { positions: cloud(count), outflows: some(count), dipoles: times(some(3 * count), 0.01) },
    filaments: scatteredFilaments(count >> 2, random),
    panels: { mesh, outflows: some(panels), doublets: times(some(panels), 0.1), vorticity: some(3 * panels) },
    volumes: {
      ...{ vertices: vertices.flat(), tetrahedra: [...Array(4 * cells).keys()] },
      ...{ vorticity: times(some(3 * cells), 100), outflows: times(some(cells), 100) },
    },
    targets: cloud(count),
  };
}
