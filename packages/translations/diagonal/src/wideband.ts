import { type CubeTree, checkWhole, type Pass, type Scheme } from "@farfield/core";
import type { ProxyField } from "@farfield/proxy";
import { surfaceScheme } from "@farfield/translation-surface";
import { Bands, HIGHEST_ORDER, largestWideband, unsuitedLists } from "./bands.js";
import { deepened } from "./deepen.js";
import { Directions } from "./directions.js";
import { radiansPer, wavenumberOf } from "./wavenumber.js";
import { WidebandField } from "./wideband-field.js";

/** The options of {@link widebandScheme}. */
export interface WidebandSchemeOptions {
  /** That of the surfaces in small boxes, from 3 to 17. The plane waves get as many digits. */
  readonly order: number;
}

/** With fewer points in each child, its share of the interpolation costs more than it saves them. */
const leastPoints = (degree: number) => 8 + degree / 5;

/** A surface has to stand for many points before it is quicker than their own plane waves. */
const LEAST_FOR_SURFACES = 400;

/** The part of a pass from a level on, which does not reach above it. */
function from(first: number, { boxes, atPoints, linked }: Pass): Pass {
  const below = (lists: readonly Int32Array[], level: number) =>
    lists.map((list, own) => (own < level ? list.subarray(0, 0) : list));
  return { boxes: below(boxes, first), atPoints: below(atPoints, first), linked: below(linked, first + 1) };
}

/**
 * The multilevel method of plane waves (Song and Chew, "Multilevel fast-multipole algorithm for solving combined field
 * integral equations of electromagnetic scattering"), which hands over to `surfaceScheme` in the boxes that are too
 * small for them. Its lists need {@link widebandLevels}.
 */
export function widebandScheme({ order }: WidebandSchemeOptions): Scheme<CubeTree> {
  checkWhole("order", order, 3, HIGHEST_ORDER);
  return {
    name: "wideband",
    order,
    *prepare(setting, upward, downward) {
      const { workspace, kernel, tree, unit } = setting;
      const [bands, radians] = [new Bands(tree.dimension, order), radiansPer(wavenumberOf(kernel))];
      const sizes = [...tree.halfWidths].map((halfWidth) => radians * (unit * halfWidth));
      const handover = sizes.filter((size) => size >= bands.firstWaves).length;
      const degrees: number[] = [];
      const degreeOn = (level: number) => (degrees[level] ??= bands.degreeIn(sizes[level]));
      const isWorthSplitting = (level: number, points: number, children: number) =>
        level < handover &&
        points > children * (level + 1 < handover ? leastPoints(degreeOn(level)) : LEAST_FOR_SURFACES);
      const passes = [
        deepened(tree, tree.sources.counts, upward, isWorthSplitting),
        deepened(tree, tree.targets.counts, downward, isWorthSplitting),
      ];
      const isUsed = (level: number) => passes.some(({ boxes }) => boxes[level]?.length > 0);
      const levels = sizes.map((_, level) => {
        // The level that hands over needs waves for its parents, or for the pairs that they passed on.
        const isNeeded = level < handover || (level === handover && level > 2);
        if (!isNeeded || !isUsed(level)) return undefined;
        if (unit * tree.halfWidths[level] > largestWideband(kernel)) throw unsuitedLists();
        return {
          degree: degreeOn(level),
          inFloats: bands.bearsFloats(sizes[level]),
          directions: new Directions(workspace, tree.dimension, bands.sideIn(sizes[level])),
        };
      });
      yield;
      const surfaces = sizes.some((_, level) => level >= handover && isUsed(level))
        ? yield* surfaceScheme({ order }).prepare(setting, from(handover, passes[0]), from(handover, passes[1]))
        : undefined;
      return new WidebandField(setting, passes, levels, handover, surfaces as ProxyField | undefined);
    },
  };
}
