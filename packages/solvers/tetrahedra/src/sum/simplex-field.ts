// The far field: traceless Taylor expansions of 1/(4πr), with the exact moments of linear densities on simplices.
import type { Batch, BoxLists, Pass, Setting, SortedPoints, Work, Workspace } from "@farfield/core";
import { SeriesField, type Shape } from "@farfield/series";
import { simplexMoments, taylorSeries } from "@farfield/translation-taylor";
import { ListBuilder } from "@farfield/tree/internal";
import type { Side } from "./sides.js";

/** The lengths of a corner are its ways to the other corners of its element. */
function shapeOf(workspace: Workspace, { kind, width }: Side, points: SortedPoints): Shape | undefined {
  if (kind === "points") return undefined;
  const [{ coordinates, stride }, count] = [points, 3 * (width - 1)];
  const lengths = workspace.reals(count * stride);
  for (let length = 0; length < count; length++) {
    const [run, turn] = [(length % 3) * stride, 1 + Math.floor(length / 3)];
    for (let point = 0; point < points.count; point++) {
      const other = point - (point % width) + ((point + turn) % width);
      lengths[length * stride + point] = coordinates[run + other] - coordinates[run + point];
    }
  }
  return {
    ...{ key: `corner of ${width}`, count, lengths, stride, step: 1 },
    regular(schedule, point, ways, order) {
      const others = Array.from({ length: width - 1 }, (_, other) =>
        point.map((x, axis) =>
          schedule.sum([
            [1, x],
            [1, ways[3 * other + axis]],
          ]),
        ),
      );
      return simplexMoments(schedule, [point, point, ...others], order);
    },
  };
}

/** The same pairs, in lists of one order each. */
function* splitByOrder({ first, boxes, orders }: BoxLists, highest: number): Work<BoxLists[]> {
  const parts = Array.from({ length: highest + 1 }, () => new ListBuilder(first.length - 1));
  for (let box = 0; box + 1 < first.length; box++) {
    for (let entry = first[box]; entry < first[box + 1]; entry++) parts[orders?.[entry] ?? highest].push(boxes[entry]);
    for (const part of parts) part.first[box + 1] = part.length;
    if (box % 1024 === 0) yield;
  }
  return parts.flatMap((part, order) =>
    part.length > 0 ? { ...part.finish(), orders: new Int32Array(part.length).fill(order) } : [],
  );
}

/**
 * A plain field lets a pair share the higher order of others in its vector. Here each has exactly its own, so that a sum
 * and the one with its sides swapped are each other's transposes.
 */
export class SimplexField extends SeriesField {
  private parts: BoxLists[] | undefined;

  constructor(setting: Setting, passes: readonly Pass[], [from, to]: readonly Side[], order: number) {
    super(
      setting,
      passes,
      taylorSeries({ dimension: 3, exponent: 1, factor: 1 / (4 * Math.PI), traceless: true }),
      order,
    );
    const { workspace, tree } = setting;
    Object.assign(this.shapes, {
      inputs: shapeOf(workspace, from, tree.sources),
      outputs: shapeOf(workspace, to, tree.targets),
    });
  }

  override *m2l(level: number, lists: BoxLists): Work<Batch[]> {
    this.parts ??= yield* splitByOrder(lists, this.order);
    const batches: Batch[] = [];
    for (const part of this.parts) batches.push(...(yield* super.m2l(level, part)));
    return batches;
  }
}
