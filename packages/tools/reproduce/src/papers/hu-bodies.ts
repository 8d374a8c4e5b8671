// What the papers on marching in time share: their bodies, their pulse, and its spectrum.
import { createMarch, type MarchMesh, type MarchOptions } from "@farfield/solver-time-domain";
import { sphereScattered } from "@farfield/testing";

export const [RADIUS, SOURCE] = [0.5, [0, 0, 1]];

/** Makes a mesh of faces whose corners are given by whole numbers. A face with two corners alike is a triangle. */
function meshOf(faces: readonly (readonly number[])[][], placeOf: (corner: readonly number[]) => number[]): MarchMesh {
  const [indices, vertices, triangles, quadrilaterals] = [new Map<string, number>(), ...([[], [], []] as number[][])];
  for (const face of faces) {
    const own = face.map((corner) => {
      if (!indices.has(`${corner}`)) indices.set(`${corner}`, vertices.push(...placeOf(corner)) / 3 - 1);
      return indices.get(`${corner}`) ?? 0;
    });
    (new Set(own).size === 4 ? quadrilaterals : triangles).push(...new Set(own));
  }
  return { vertices, triangles, quadrilaterals };
}

/** The squares on the faces of a box of so many cells along each axis, facing outwards. */
const boxFaces = (cells: readonly number[]) =>
  [0, 1, 2].flatMap((axis) =>
    [0, cells[axis]].flatMap((side) => {
      const [first, second] = [(axis + 1) % 3, (axis + 2) % 3];
      return Array.from({ length: cells[first] * cells[second] }, (_, at) => {
        const face = [
          [0, 0],
          [1, 0],
          [1, 1],
          [0, 1],
        ].map(([i, j]) =>
          [0, 1, 2].map((own) =>
            own === axis ? side : own === first ? (at % cells[first]) + i : Math.floor(at / cells[first]) + j,
          ),
        );
        return side ? face : face.reverse();
      });
    }),
  );

/** 6·side² quadrilaterals, squeezed along x. */
export const ball = (side: number, squeeze = 1): MarchMesh =>
  meshOf(boxFaces([side, side, side]), (corner) => {
    const direction = corner.map((index) => Math.tan((Math.PI / 4) * ((2 * index) / side - 1)));
    return direction.map((x, axis) => ((axis ? 1 : squeeze) * RADIUS * x) / Math.hypot(...direction));
  });

/** z = ±0.05·(1 − 4x²) over a square of side 1, with flat tips. */
export const wing = (side: number): MarchMesh =>
  meshOf(
    boxFaces([side, side, 2])
      .map((face) => face.map(([i, j, k]) => [i, j, i % side ? k : 1]))
      .filter((face) => new Set(face.map(String)).size > 2),
    ([i, j, k]) => [i / side - 0.5, j / side - 0.5, 0.05 * (1 - (2 * (i / side) - 1) ** 2) * (k - 1)],
  );

/** The papers' pulse exp(−1.42·(t/6Δt)²), delayed until it starts at 0. */
export function pulseOf(timeStep: number) {
  const width = (6 * timeStep) / Math.sqrt(1.42);
  const center = 4.5 * width;
  return {
    end: 2 * center,
    sources: [{ position: SOURCE, signal: (time: number) => Math.exp(-(((time - center) / width) ** 2)) }],
    /** That of a signal over the pulse's, as re and im. What is left at the end is taken to last. */
    spectrumOf(times: ArrayLike<number>, values: ArrayLike<number>, wavenumber: number): number[] {
      const scale = timeStep / (width * Math.sqrt(Math.PI) * Math.exp(-((wavenumber * width) ** 2) / 4));
      const changes = Array.from(
        values,
        (value, at) => (value - (values[at - 1] ?? 0)) / (2 * Math.sin((wavenumber * timeStep) / 2)),
      );
      const phaseAt = (at: number) => wavenumber * (times[at] - center - timeStep / 2) + Math.PI / 2;
      return [Math.cos, Math.sin].map(
        (wave) => scale * changes.reduce((sum, change, at) => sum + change * wave(phaseAt(at)), 0),
      );
    },
  };
}

/** Marches the pulse until it has long passed the body. */
export async function pulseOn(options: Omit<MarchOptions, "sources">) {
  const [pulse, times, rows] = [pulseOf(options.timeStep), [] as number[], [] as Float64Array[]];
  const march = await createMarch({ ...options, speedOfSound: 1, sources: pulse.sources });
  while (march.time < pulse.end + 6) {
    await march.advance();
    times.push(march.time);
    rows.push(march.values);
  }
  return {
    march,
    rows,
    /** Without a flow. */
    onSurface: (wavenumber: number) =>
      [...rows[0].keys()].flatMap((at) =>
        pulse.spectrumOf(
          times,
          rows.map((row) => row[at]),
          wavenumber,
        ),
      ),
    async at(targets: readonly number[]) {
      const signals = await march.signalsAt(targets);
      return (wavenumber: number) =>
        signals.values.flatMap((values) => pulse.spectrumOf(signals.times, values, wavenumber));
    },
  };
}

/** The series for the total field around the rigid sphere. */
export function totalAround(points: ArrayLike<number>, wavenumber: number): Float64Array {
  return sphereScattered({ radius: RADIUS, wavenumber, surface: "hard", incident: { position: SOURCE } }, points).map(
    (value, at) => {
      const distance = Math.hypot(...SOURCE.map((x, axis) => x - points[3 * (at >> 1) + axis]));
      return value + (at % 2 ? Math.sin : Math.cos)(wavenumber * distance) / (4 * Math.PI * distance);
    },
  );
}

export const onSphere = (points: Float64Array): Float64Array =>
  points.map((x, at) => (RADIUS * x) / Math.hypot(...points.subarray(at - (at % 3), at - (at % 3) + 3)));

/** The papers' line of observers, behind the body. */
export const LINE = Array.from({ length: 21 }, (_, at) => [at / 4 - 2.5, 0, -2.5]).flat();

export const sixPlaces = (value: number): string => value.toFixed(6);

/** The wave of a point source in a flow, for a speed of sound of 1: R̄, and the time that it takes. */
export function convectedWay(mach: readonly number[], offset: readonly number[]): { reach: number; delay: number } {
  const [along, square] = [offset.reduce((sum, x, axis) => sum + x * mach[axis], 0), 1 - Math.hypot(...mach) ** 2];
  const reach = Math.sqrt(along ** 2 + square * Math.hypot(...offset) ** 2);
  return { reach, delay: (reach - along) / square };
}
