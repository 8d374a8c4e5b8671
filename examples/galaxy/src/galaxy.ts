/** A galaxy like the Milky Way. Lengths are in kiloparsecs and masses in solar masses. */

type Position = [x: number, y: number, z: number];

interface Component {
  /** Its share of the particles. */
  share: number;
  mass: number;
  /** Maps three uniform numbers in (0, 1) to a position with this component's density. */
  place(u: number, v: number, w: number): Position;
}

export interface Galaxy {
  /** x0 y0 z0 x1 y1 z1 … */
  positions: Float64Array;
  masses: Float64Array;
}

/** Surface density ∝ exp(−R/scaleLength), with a sech² profile in height. */
function exponentialDisc(scaleLength: number, scaleHeight: number): Component["place"] {
  return (u, v, w) => {
    // The mass beyond x scale lengths is (1 + x) exp(−x). Newton's method inverts its logarithm.
    const level = -Math.log(u);
    let x = level + Math.sqrt(2 * level);
    for (let step = 0; step < 4; step++) x -= ((x - Math.log1p(x) - level) * (1 + x)) / x;
    const radius = scaleLength * x;
    const angle = 2 * Math.PI * v;
    return [radius * Math.cos(angle), radius * Math.sin(angle), scaleHeight * Math.atanh(2 * w - 1)];
  };
}

/** Hernquist's sphere, whose mass within r is ∝ r²/(r + scaleRadius)². */
function hernquistSphere(scaleRadius: number, cutRadius: number): Component["place"] {
  return (u, v, w) => {
    const rootOfMass = (Math.sqrt(u) * cutRadius) / (cutRadius + scaleRadius);
    const radius = (scaleRadius * rootOfMass) / (1 - rootOfMass);
    const height = 2 * w - 1;
    const ring = radius * Math.sqrt(1 - height * height);
    const angle = 2 * Math.PI * v;
    return [ring * Math.cos(angle), ring * Math.sin(angle), radius * height];
  };
}

const disc: Component = { share: 0.5, mass: 5e10, place: exponentialDisc(3, 0.3) };
const bulge: Component = { share: 0.1, mass: 1e10, place: hernquistSphere(0.6, 10) };
const darkHalo: Component = { share: 0.4, mass: 8e11, place: hernquistSphere(30, 200) };

/** A term of Halton's sequence. It fills (0, 1) more evenly than random numbers, and is the same in every run. */
function halton(index: number, base: number): number {
  let value = 0;
  for (let rest = index, weight = 1 / base; rest > 0; rest = Math.floor(rest / base), weight /= base) {
    value += weight * (rest % base);
  }
  return value;
}

export function generateGalaxy(count: number): Galaxy {
  const positions = new Float64Array(3 * count);
  const masses = new Float64Array(count);
  let start = 0;
  for (const component of [disc, bulge, darkHalo]) {
    const end = component === darkHalo ? count : start + Math.round(component.share * count);
    masses.fill(component.mass / (end - start), start, end);
    for (let i = start; i < end; i++) {
      positions.set(component.place(halton(i + 1, 2), halton(i + 1, 3), halton(i + 1, 5)), 3 * i);
    }
    start = end;
  }
  return { positions, masses };
}
