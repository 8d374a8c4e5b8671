// A plain copy of a system, with direct sums that share no code with it.
import { clouds, seededRandom } from "@farfield/testing";
import { createChargeSystem } from "../dist/index.js";

export const isSweep = process.env.FARFIELD_SWEEP === "1";

function distance(a, b) {
  const [x, y, z] = [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
  const square = x * x + y * y + z * z;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(x, y, z);
}

/** Σ term(item), by Kahan's method. */
function sumOver(items, term) {
  let [sum, lost] = [0, 0];
  for (const item of items) {
    const corrected = term(item) - lost;
    const next = sum + corrected;
    lost = next - sum - corrected;
    sum = next;
  }
  return sum;
}

const potentialOf = (particles, at) =>
  sumOver(particles, ({ point, charge }) => {
    const r = distance(point, at);
    return r && charge / r;
  }) /
  (4 * Math.PI);

/** The energy of some charges among themselves, and with others. */
const energyOf = (group, others = []) =>
  sumOver(
    group.keys(),
    (i) => group[i].charge * (potentialOf(group.slice(0, i), group[i].point) + potentialOf(others, group[i].point)),
  );

export class Mirror {
  constructor(system, positions, charges) {
    this.system = system;
    this.particles = new Map(
      Array.from(charges, (charge, i) => [i, { point: [...positions.slice(3 * i, 3 * i + 3)], charge }]),
    );
  }

  energy() {
    return energyOf([...this.particles.values()]);
  }

  changeOf(changes) {
    const named = new Set(changes.map(({ index, remove }) => index ?? remove));
    const [staying, leaving] = [[], []];
    for (const [index, particle] of this.particles) (named.has(index) ? leaving : staying).push(particle);
    const arriving = changes
      .filter((change) => !("remove" in change))
      .map(({ index, to, insert, charge }) => ({
        point: to ?? insert,
        charge: charge ?? this.particles.get(index).charge,
      }));
    return energyOf(arriving, staying) - energyOf(leaving, staying);
  }

  /** The root mean square of q·φ over some charges, to which the error of a change is relative. */
  typicalEnergy() {
    const all = [...this.particles.values()];
    const some = all.filter((_, i) => i % Math.ceil(all.length / 50) === 0);
    return Math.hypot(...some.map(({ point, charge }) => charge * potentialOf(all, point))) / Math.sqrt(some.length);
  }

  gradient(index) {
    const own = this.particles.get(index);
    return [0, 1, 2].map((axis) =>
      sumOver(this.particles.values(), ({ point, charge }) => {
        const r = distance(point, own.point);
        return r && ((own.charge / r) * (charge / r) * ((point[axis] - own.point[axis]) / r)) / (4 * Math.PI);
      }),
    );
  }

  /** Accepts the open proposal, which consists of these changes. */
  accept(changes) {
    const inserted = this.system.accept();
    const fresh = inserted.values();
    for (const { index, to, insert, charge, remove } of changes) {
      if (to) this.particles.set(index, { ...this.particles.get(index), point: to });
      else if (insert) this.particles.set(fresh.next().value, { point: insert, charge });
      else this.particles.delete(remove);
    }
    return inserted;
  }

  /** Proposes and accepts, and returns the change in energy. */
  apply(...changes) {
    const change = this.system.propose(changes);
    this.accept(changes);
    return change;
  }

  /** The relative error of the system's energy. */
  error() {
    return Math.abs(this.system.energy / this.energy() - 1);
  }
}

export const mirrored = async (options) =>
  new Mirror(await createChargeSystem(options), options.positions, options.charges);

/** A neutral cloud of unit charges, and the means to disturb it. */
export async function plasma(count, { cloud = "cube", seed = 1, ...options } = {}) {
  const random = seededRandom(seed);
  const charges = Array.from({ length: count }, (_, i) => (i % 2 ? 1 : -1));
  const mirror = await mirrored({ positions: clouds[cloud](count, random), charges, ...options });
  const { system } = mirror;
  const anywhere = () => [...clouds[cloud](1, random)];
  const anyone = () => system.indexAt(Math.floor(random() * system.count));
  const nudge = (index, step) => ({ index, to: system.position(index).map((x) => x + step * (2 * random() - 1)) });
  return { mirror, system, random, anywhere, anyone, nudge };
}
