// The equations of motion. A vertex moves with the velocity u, which agrees with the liquid's v along the normal, and
// Bernoulli's law gives the change of the potential there:
//   dφ/dt = u·v − ½|v|² + (p∞(x, t) − p_gas + 2σH)/ρ.
import { FarfieldError, type Work } from "@farfield/core";
import { plus, pointAt } from "@farfield/mesh/internal";
import { coefficientsOf, type Layout } from "./layout.js";
import { restingPressure, type Settings } from "./settings.js";
import { FIELDS } from "./shapes/filter.js";
import { spreadingRate, vertexVelocities } from "./surface/sliding.js";
import type { Surface } from "./surface/surface.js";

type Energies = Record<"kinetic" | "stored" | "volume" | "growth", number>;

/** The gas, the liquid and the drive of a cloud. */
export class Dynamics {
  readonly #settings: Settings;
  readonly #layout: Layout;
  /** Of each bubble, at the start. */
  readonly #volumes: Float64Array;
  readonly #pressures: Float64Array;

  constructor(settings: Settings, layout: Layout, { volumes, areas, weights, curvature }: Surface) {
    [this.#settings, this.#layout, this.#volumes] = [settings, layout, volumes];
    this.#pressures = Float64Array.from(settings.bubbles, ({ gasPressure, center }, bubble) => {
      const { first, count } = layout.parts[bubble];
      let bend = 0;
      for (let vertex = first; vertex < first + count; vertex++) bend += weights[vertex] * curvature[vertex];
      const liquid = restingPressure(settings, center);
      const pressure = gasPressure ?? liquid + (2 * settings.surfaceTension * bend) / areas[bubble];
      if (liquid >= 0 && pressure > 0) return pressure;
      const problem = `The liquid's pressure at bubbles[${bubble}] is ${Number(liquid.toPrecision(3))} Pa`;
      throw new FarfieldError("INVALID_ARGUMENT", `${problem}; raise ambientPressure, which is that at the origin.`);
    });
  }

  gasPressures(volumes: Float64Array): Float64Array {
    const { polytropicExponent } = this.#settings;
    return this.#pressures.map(
      (start, bubble) => start * (this.#volumes[bubble] / volumes[bubble]) ** polytropicExponent,
    );
  }

  /** The pressure that the liquid would have without the bubbles, at the middle of one. */
  #outerPressure({ centers }: Surface, bubble: number, time: number): number {
    return restingPressure(this.#settings, plus(this.#layout.origin, pointAt(centers, bubble))) - this.#suction(time);
  }

  #suction(time: number): number {
    const { amplitude, frequency } = this.#settings.drive;
    return amplitude * Math.sin(2 * Math.PI * frequency * time);
  }

  /** The rates of the coefficients, given the normal velocity. */
  *rates(coefficients: Float64Array, surface: Surface, flux: Float64Array, time: number): Work<Float64Array> {
    const [{ density, surfaceTension, gravity }, { parts, coefficientCount, largest }] = [this.#settings, this.#layout];
    const { positions, normals, curvature, slip, centers, volumes } = surface;
    const [rates, values] = [new Float64Array(coefficientCount), new Float64Array(FIELDS * largest)];
    const gasPressures = this.gasPressures(volumes);
    for (const [bubble, part] of parts.entries()) {
      vertexVelocities(part, bubble, coefficientsOf(coefficients, part), surface, flux, values);
      const excess = this.#outerPressure(surface, bubble, time) - gasPressures[bubble];
      for (let own = 0, vertex = part.first; own < part.count; own++, vertex++) {
        let change = (excess + 2 * surfaceTension * curvature[vertex]) / density;
        for (let axis = 0, at = 3 * vertex; axis < 3; axis++, at++) {
          const v = slip[at] + flux[vertex] * normals[at];
          change +=
            v * (values[FIELDS * own + axis] - v / 2) + gravity[axis] * (positions[at] - centers[3 * bubble + axis]);
        }
        values[FIELDS * own + 3] = change;
      }
      part.filter.analyse(values, coefficientsOf(rates, part));
      yield;
    }
    return rates;
  }

  /**
   * The liquid's kinetic energy −½ρ∮φq dS; what the walls, the liquid's pressure and the gas have stored, but for a
   * constant; and the volume of all gas, with its growth.
   */
  energies({ potential, weights, volumes, areas, centers }: Surface, flux: Float64Array): Energies {
    const { density, surfaceTension, polytropicExponent } = this.#settings;
    let [kinetic, growth, stored] = [0, 0, 0];
    for (let vertex = 0; vertex < flux.length; vertex++) {
      kinetic -= 0.5 * density * potential[vertex] * flux[vertex] * weights[vertex];
      growth += flux[vertex] * weights[vertex];
    }
    for (const [bubble, volume] of volumes.entries()) {
      const [squeeze, power] = [Math.log(this.#volumes[bubble] / volume), polytropicExponent - 1];
      const gas =
        this.#pressures[bubble] * this.#volumes[bubble] * (power ? Math.expm1(power * squeeze) / power : squeeze);
      const liquid = restingPressure(this.#settings, plus(this.#layout.origin, pointAt(centers, bubble)));
      stored += surfaceTension * areas[bubble] + liquid * volume + gas;
    }
    return { kinetic, stored, volume: volumes.reduce((sum, volume) => sum + volume), growth };
  }

  /** What the drive adds to the energy in a step: Simpson's rule, with the cubic that fits the volume at both ends. */
  work(time: number, step: number, before: Pick<Energies, "volume" | "growth">, after: Energies): number {
    const middle = (1.5 * (after.volume - before.volume)) / step - (before.growth + after.growth) / 4;
    const [first, second, third] = [0, 0.5, 1].map((share) => this.#suction(time + share * step));
    return (step * (first * before.growth + 4 * second * middle + third * after.growth)) / 6;
  }

  /**
   * The fastest rate, in radians a second, at which anything may swing or grow: the drive, a bubble's volume, its
   * shortest wave of shape under surface tension and acceleration, its wall's way over its own size, or the
   * spreading of its vertices.
   */
  fastestRate(surface: Surface, speeds: Float64Array, time: number): number {
    const { density, surfaceTension, polytropicExponent, gravity, drive, bandwidth, subdivisions } = this.#settings;
    const degree = bandwidth ? bandwidth - 1 : 3 * 2 ** subdivisions;
    let fastest = drive.amplitude ? 2 * Math.PI * drive.frequency : 0;
    for (const [bubble, gas] of this.gasPressures(surface.volumes).entries()) {
      const radius = (3 * surface.volumes[bubble]) / surface.areas[bubble];
      const push =
        Math.abs(this.#outerPressure(surface, bubble, time) - gas) + density * Math.hypot(...gravity) * radius;
      const ripple = ((degree - 1) * (degree + 1) * (degree + 2) * surfaceTension) / radius + degree * push;
      const swing = Math.sqrt(Math.max(3 * polytropicExponent * gas, ripple) / density);
      const spreading = bandwidth ? spreadingRate(this.#layout.parts[bubble], bubble, surface) : 0;
      fastest = Math.max(fastest, swing / radius, (2 * speeds[bubble]) / radius, spreading);
    }
    return fastest;
  }
}
