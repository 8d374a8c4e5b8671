/** Newton's constant in kpc (km/s)² per solar mass. */
export const G = 4.30091e-6;
const RING_HALF_WIDTH = 0.5;

/**
 * The circular speed in km/s, from the particles in a ring of the disc; undefined if the ring is empty.
 *
 * The kernel is 1/(4πr), so the acceleration is a = 4πG ∇u, and v² = −(x aₓ + y a_y). The median is taken because
 * a particle with a close neighbour feels mostly that neighbour.
 */
export function circularSpeed(positions: Float64Array, gradient: Float64Array, radius: number): number | undefined {
  const squares: number[] = [];
  for (let i = 0; i < positions.length; i += 3) {
    const x = positions[i];
    const y = positions[i + 1];
    if (Math.abs(positions[i + 2]) > RING_HALF_WIDTH) continue;
    if (Math.abs(Math.sqrt(x * x + y * y) - radius) > RING_HALF_WIDTH) continue;
    squares.push(-4 * Math.PI * G * (x * gradient[i] + y * gradient[i + 1]));
  }
  const median = Float64Array.from(squares).sort()[squares.length >> 1];
  return median > 0 ? Math.sqrt(median) : undefined;
}
