// Every rule that trades accuracy against time.

/** A wavelength has to hold so many of the longest edge. */
export const LEAST_EDGES_PER_WAVELENGTH = 6;

/** The operators take no longer edge, in radians of the wave. A mesh that has some is split, if it stays this small. */
export const [MOST_EDGE_RADIANS, MOST_FORCED_TRIANGLES] = [6, 20_000];

/** Splitting on request stops here, and a solve would take tens of gigabytes. */
export const MOST_SPLIT_TRIANGLES = 2_000_000;

/** GMRES keeps a vector for each iteration up to a restart. */
export const [RESTART, USUAL_ITERATIONS] = [500, 2000];

/** A point this near to the surface lies on it, as a share of the mesh's size. Single precision rounds by less. */
export const ON_SURFACE = 2e-7;

/** Rims this close are one seam, as a share of the mesh's size. Coordinates of six digits differ by less. */
export const HAIRLINE = 2e-6;

/** A wider gap gets a warning while it is below this share of the shortest edge. */
export const NARROW_GAP = 0.02;

/** A surface wave counts if it falls by less than this in a radian, and is at most so many times shorter than the sound. */
export const [SURFACE_WAVE_DAMPING, SHORTEST_SURFACE_WAVE] = [0.25, 30];

/** Collocation sees a point source only at the vertices, so it has to be this share of an edge away. */
export const COLLOCATION_CLEARANCE = 0.5;

/** The degree of the rule for a wave times a linear function, on a triangle with this radius in radians. */
export const waveDegreeFor = (radians: number): number => (radians < 0.6 ? 4 : radians < 1.5 ? 6 : 13);

/** A piece of a triangle is quartered while a point source lies within so many of its radii. */
export const SOURCE_CLEARANCE = 6;

/**
 * The weight η of the value against the slope on a soft body. The usual η = k fails as k → 0. It takes two thirds of the
 * iterations of this one, and leaves nearly twice the error on a cube.
 */
export const softCoupling = (wavenumber: number, radius: number): number => Math.max(3 * wavenumber, 10 / radius);

/**
 * The same at a node of any other body. Where triangles are much smaller than the wave, the hypersingular operator would
 * swamp the identity with η = k, and iterations would grow with every refinement. `stiffness` is its diagonal ÷ the mass.
 */
export const hardCoupling = (wavenumber: number, stiffness: number): number => Math.max(wavenumber, stiffness / 2);

/**
 * Whether the equation for the value is enough on a body, which saves most of the work. By the inequality of Faber and
 * Krahn, no body resonates below the ball of its volume, at kR = π. A thin body needs the slope at any frequency.
 */
export function isValueEnough(wavenumber: number, volume: number, area: number): boolean {
  const radius = Math.cbrt((3 * volume) / (4 * Math.PI));
  return wavenumber * radius < 0.75 * Math.PI && 4 * Math.PI * radius ** 2 > 0.5 * area;
}

/** Whether a body scatters so little that the incident wave's mean is taken out of its solve. `rate` is |k/Z|. */
export const scattersWeakly = (wavenumber: number, rate: number, radius: number): boolean =>
  (wavenumber + rate) * radius < 1;

/** An opening is taken for a fault of the mesh if its rim squared is below this share of the screens' area. */
export const SMALL_RIM = 0.25;
