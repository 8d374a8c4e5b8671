// What a call needs beyond the usual when many processes make it together.
import { type Backend, type Cluster, placeAmong, type Work } from "@farfield/core";
import { isObject } from "./expect.js";
import { boundsOf } from "./extent.js";
import type { Request } from "./request.js";

/** One rank's share of a request whose counts are those of all ranks. */
export interface Share {
  readonly sourceCount: number;
  readonly targetCount: number;
  /** The sources of the ranks before it. */
  readonly firstSource: number;
  /** Of all points, and the least of all ranks' vectors, so that every rank makes the same choices. */
  readonly extents: readonly number[];
  readonly lanes: number;
}

/** The ranks of the backend in some options, which may not have been checked yet. */
export const clusterOf = (options: unknown): Cluster | undefined =>
  isObject(options) && isObject(options.backend) ? (options.backend as Partial<Backend>).cluster : undefined;

/** Makes a call. If it fails on any rank, even for its arguments, it fails on all. */
export function together<Result>(options: unknown, call: () => Promise<Result>): Promise<Result> {
  return clusterOf(options)?.inTurn(call) ?? call();
}

/** A rank's request as one for the points of all. In one process, that is the request itself. */
export function* surveyed(request: Request): Work<Request> {
  const { cluster, backend, kernel, sources, inputs, outputs, tolerance, cell, method, allowDirect } = request;
  if (!cluster) return request;
  yield* cluster.expectSame({
    "the kernel": [kernel.dimension, kernel.parameters, kernel.basis.flat().map(({ rank }) => rank), kernel.channels],
    "the boundary": cell,
    "the inputs": inputs,
    "the outputs": outputs,
    "the tolerance": tolerance,
    "the method": [method, allowDirect, method.isPicked && method.candidates().map(({ name }) => name)],
  });
  // A rank without targets of its own means its sources.
  const [hasTargets] = yield* cluster.reduce([Number(request.targets !== undefined)], "max");
  const targets = hasTargets ? (request.targets ?? sources) : undefined;
  const counts = [sources, targets ?? sources].map(({ length }) => length / kernel.dimension);
  const places = [yield* placeAmong(cluster, counts[0]), yield* placeAmong(cluster, counts[1])];
  const own = boundsOf({ ...request, targets }, places);
  const [low, high] = [yield* cluster.reduce(own.low, "min"), yield* cluster.reduce(own.high, "max")];
  const [lanes] = yield* cluster.reduce([(backend as Backend).machine.lanes], "min");
  const extents = Array.from(high, (x, axis) => Math.max(0, x - low[axis]));
  const share = { sourceCount: counts[0], targetCount: counts[1], firstSource: places[0].start, extents, lanes };
  return { ...request, targets, sourceCount: places[0].total, targetCount: places[1].total, share };
}
