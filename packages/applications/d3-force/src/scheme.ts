import type { Scheme } from "@farfield/core";
import { ONE, type Series, seriesScheme } from "@farfield/series";
import { complexSeries } from "@farfield/translation-complex";
import { taylorSeries } from "@farfield/translation-taylor";

const powerSeries = (dimension: number, exponent: number) =>
  taylorSeries({ dimension, exponent, factor: 1, traceless: false });

/** The Taylor series of log r, whose M2L takes that of r/a instead between centres that are closer than a. */
function twoPieceSeries(dimension: number, least: number): Series {
  const [outer, inner] = [0, -1].map((exponent) => powerSeries(dimension, exponent));
  return {
    ...outer,
    key: ["two pieces", least],
    convert(schedule, moments, pair, order) {
      const size = schedule.dot([pair.sourceSize, pair.targetSize], [ONE, ONE]);
      const perSize = schedule.apply("inverse", size);
      const point = pair.offset.map((x) => schedule.times(1, x, perSize));
      // A schedule cannot branch. With t = (a² − d²)/(a² + d²), the step is ½ + ½·t/|t|.
      const square = schedule.dot(pair.offset, pair.offset);
      const t = schedule.sum([
        [1, ONE],
        [
          -2,
          square,
          schedule.apply(
            "inverse",
            schedule.sum([
              [1, square],
              [least, ONE],
            ]),
          ),
        ],
      ]);
      const perLength = schedule.apply(
        "inverseRoot",
        schedule.sum([
          [1, t, t],
          [1e-60, ONE],
        ]),
      );
      const [inside, outside] = [0.5, -0.5].map((half) =>
        schedule.sum([
          [0.5, ONE],
          [half, t, perLength],
        ]),
      );
      const scale = schedule.times(least ** -0.5, inside, size);
      const [far, near] = [outer, inner].map((series) => series.derivatives(schedule, point, order));
      const tensors = far.map((tensor, place) => schedule.dot([outside, scale], [tensor, near[place]]));
      return outer.contract(schedule, moments, pair, order, tensors);
    },
  };
}

/**
 * The far field of the many-body kernel, for a dual traversal. It is asked after the traversal whether any two far boxes
 * are closer than a. If so, its potential is right only up to a constant.
 */
export const manyBodyScheme = (order: number, hasInnerPairs: () => boolean): Scheme =>
  seriesScheme({
    name: "many-body",
    order,
    highestOrder: order,
    suits: ({ name }) => name === "manyBody",
    isFor: "d3's many-body force",
    series(_, { kernel: { dimension }, parameters: [least] }) {
      if (hasInnerPairs()) return twoPieceSeries(dimension, least);
      return dimension === 2 ? complexSeries() : powerSeries(dimension, 0);
    },
  });
