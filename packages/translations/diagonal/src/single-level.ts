import { type AcceptanceRule, FarfieldError, type Kernel, quote, type Scheme, TOO_NEAR } from "@farfield/core";
import { Directions, sideFor } from "./directions.js";
import { degreeWithTaper, translateRays } from "./rays.js";
import { translateAll } from "./translations.js";
import { degreeFor } from "./truncation.js";
import { WaveField } from "./wave-field.js";
import { radiansPer, wavenumberOf } from "./wavenumber.js";

/** The options of {@link diagonalScheme}. */
export interface DiagonalSchemeOptions {
  /** The correct digits of a translation, from 1 to 13. Give the same to {@link diagonalAcceptance}. */
  readonly digits: number;
  /** Translates only the directions near the line between two boxes, which pays where they span many wavelengths. */
  readonly rays?: boolean | undefined;
}

/** The options of {@link diagonalAcceptance}. */
export interface DiagonalAcceptanceOptions {
  readonly kernel: Kernel;
  readonly digits: number;
}

function checkDigits(digits: number): void {
  if (!(typeof digits === "number" && digits >= 1 && digits <= 13))
    throw new FarfieldError("INVALID_ARGUMENT", `digits is ${quote(digits)}; give a number from 1 to 13.`);
}

/** Close boxes need a higher degree than distant ones. They may have as much as one more digit would take there. */
const highestDegree = (digits: number, reach: number) => degreeFor(digits + 1, reach, Infinity) ?? 0;

/** The degree for two boxes, in radians, if plane waves serve them. */
function degreeBetween(digits: number, reach: number, distance: number): number | undefined {
  const degree = distance > reach ? degreeFor(digits, reach, distance) : undefined;
  return degree && degree <= highestDegree(digits, reach) ? degree : undefined;
}

/** Accepts the boxes that lie far enough apart, in their radii and in wavelengths, for plane waves to keep so many digits. */
export function diagonalAcceptance({ kernel, digits }: DiagonalAcceptanceOptions): AcceptanceRule {
  checkDigits(digits);
  const radians = radiansPer(wavenumberOf(kernel));
  return ({ distance, sourceRadius, targetRadius }) => {
    const [reach, apart] = [radians * (sourceRadius + targetRadius), radians * distance];
    // A quick bound on the highest degree settles all but the closest boxes.
    const isDistant = apart > reach + 2 + (digits + 1) * (1 + Math.cbrt(reach));
    return isDistant || degreeBetween(digits, reach, apart) ? Infinity : TOO_NEAR;
  };
}

/**
 * The single-level method of plane waves (Rokhlin, "Rapid solution of integral equations of scattering theory in two
 * dimensions", and "Diagonal forms of translation operators for the Helmholtz equation in three dimensions"). It translates
 * between the leaves of any tree, which all have the directions that the largest one needs.
 */
export function diagonalScheme({ digits, rays = false }: DiagonalSchemeOptions): Scheme {
  checkDigits(digits);
  if (typeof rays !== "boolean")
    throw new FarfieldError("INVALID_ARGUMENT", `rays is ${quote(rays)}; give true or false.`);
  return {
    name: "diagonal",
    isGridFree: true,
    *prepare(setting, ...passes) {
      const {
        workspace,
        kernel,
        unit,
        tree: { centres, dimension, radii },
      } = setting;
      const radians = radiansPer(wavenumberOf(kernel, unit));
      const degreeOf = (target: number, source: number) => {
        let square = 0;
        for (let axis = 0; axis < dimension; axis++)
          square += (centres[target * dimension + axis] - centres[source * dimension + axis]) ** 2;
        const degree = degreeBetween(digits, radians * (radii[target] + radii[source]), radians * Math.sqrt(square));
        if (degree) return degree;
        throw new FarfieldError(
          "UNSUPPORTED",
          "Two boxes lie too close for plane waves; give the traversal diagonalAcceptance.",
        );
      };
      const kinds = new Map<string, number>();
      const kindOf = (target: number, source: number) => {
        let key = `${radii[target] + radii[source]}`;
        for (let axis = 0; axis < dimension; axis++)
          key += ` ${Math.abs(centres[target * dimension + axis] - centres[source * dimension + axis])}`;
        if (!kinds.has(key)) kinds.set(key, kinds.size);
        return kinds.get(key) ?? 0;
      };
      const reach = passes.reduce(
        (sum, { boxes }) =>
          sum + Math.max(...boxes.map((all) => all.reduce((most, box) => Math.max(most, radii[box]), 0))),
        0,
      );
      yield;
      const highest = highestDegree(digits, radians * reach);
      const directions = new Directions(workspace, dimension, sideFor(rays ? degreeWithTaper(highest) : highest));
      return new WaveField(
        setting,
        passes,
        passes[0].boxes.map(() => directions),
        () => ({ translator: rays ? translateRays(digits) : translateAll, degreeOf, kindOf }),
      );
    },
  };
}
