// Two discs of stars, each in a dark halo, on a close orbit. Newton's constant is 1.
import { type Random, seededRandom } from "@farfield/samples";

/** The bodies of each galaxy lie together: first its stars, and then its halo. */
export const STAR_SHARE = 0.75;

const [DISC_MASS, DISC_LENGTH, HALO_MASS, HALO_RADIUS] = [0.35, 0.3, 2.4, 0.8];

/** Bodies that are closer than this pull less, as each stands for many stars. */
export const SOFTENING = 0.07;

const HALO_EDGE = 3.5;

type Triple = number[];

/** The mass within a radius, as if the disc were a ball. */
function massWithin(radius: number): number {
  const x = radius / DISC_LENGTH;
  return DISC_MASS * (1 - (1 + x) * Math.exp(-x)) + HALO_MASS * (radius / Math.hypot(radius, HALO_RADIUS)) ** 3;
}

const normal = (random: Random) => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

function direction(random: Random): Triple {
  const [z, angle] = [2 * random() - 1, 2 * Math.PI * random()];
  return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
}

/** A star of an exponential disc, on a nearly circular orbit: its position and its velocity. */
function star(random: Random): Triple[] {
  let radius: number;
  do radius = -DISC_LENGTH * Math.log((1 - random()) * (1 - random()));
  while (radius > 5 * DISC_LENGTH);
  // Half of the stars start near two trailing arms.
  const onArm = Math.PI * Math.floor(2 * random()) - 4 * Math.log(radius + 0.2) + 0.45 * normal(random);
  const angle = random() < 0.5 ? onArm : 2 * Math.PI * random();
  const speed = radius * Math.sqrt(massWithin(radius) / Math.hypot(radius, 1.5 * SOFTENING) ** 3);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [
    [radius * cos, radius * sin, 0.03 * normal(random)],
    [-speed * sin, speed * cos, 0].map((part) => part + 0.06 * normal(random)),
  ];
}

/** A body of Plummer's sphere. Its speed is a share q of that of escape, with the density q²(1 − q²)^3.5. */
function darkBody(random: Random): Triple[] {
  let [radius, q] = [0, 0];
  do radius = HALO_RADIUS / Math.sqrt(random() ** (-2 / 3) - 1);
  while (radius > HALO_EDGE);
  do q = random();
  while (0.1 * random() > q * q * (1 - q * q) ** 3.5);
  const speed = q * Math.sqrt((2 * (HALO_MASS + DISC_MASS)) / Math.hypot(radius, HALO_RADIUS));
  return [radius, speed].map((length) => direction(random).map((part) => length * part));
}

const GALAXIES = [
  { tilt: 0.2, position: [-2.3, 0.9, 0], velocity: [0.38, -0.56, 0] },
  { tilt: 0.9, position: [2.3, -0.9, 0], velocity: [-0.38, 0.56, 0] },
];

export function collidingGalaxies(count: number) {
  const random = seededRandom(1);
  const [positions, velocities, masses] = [3, 3, 1].map((width) => new Float64Array(width * count));
  const [each, stars] = [count / 2, (STAR_SHARE * count) / 2];
  const haloMass = HALO_MASS * (HALO_EDGE / Math.hypot(HALO_EDGE, HALO_RADIUS)) ** 3;
  for (let body = 0; body < count; body++) {
    const { tilt, position, velocity } = GALAXIES[Math.floor(body / each)];
    const isStar = body % each < stars;
    const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
    const placed = ([x, y, z]: Triple, by: Triple) => [x + by[0], cos * y - sin * z + by[1], sin * y + cos * z + by[2]];
    const [own, motion] = (isStar ? star : darkBody)(random);
    positions.set(placed(own, position), 3 * body);
    velocities.set(placed(motion, velocity), 3 * body);
    masses[body] = isStar ? DISC_MASS / stars : haloMass / (each - stars);
  }
  return { positions, velocities, masses };
}
