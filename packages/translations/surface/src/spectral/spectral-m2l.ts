// M2L in space. A source's equivalent surface and a target's check surface lie on one regular grid, so the
// translation is a convolution, and in Fourier space a product for each frequency (Malhotra and Biros, "PVFMM: A
// parallel kernel independent FMM for particle and volume potentials"). Going through the frequencies one slice at a
// time keeps only a p-th of the spectra in memory.
import { type Batch, copyInts, copyReals, type Workspace } from "@farfield/core";
import { kernelMatrix } from "../kernel-matrix.js";
import { cachedOperator } from "../operator-cache.js";
import { gridNodes, INNER, type Surface } from "../surface.js";
import { type Expansions, REACH, type Translator } from "../translator.js";
import { GROUP_LENGTH, groupPairs, SPAN } from "./groups.js";
import { largestGroup, productRoutine, TASK_GROUPS } from "./product-routine.js";
import { Transform } from "./transform.js";

/** Each slice of the kernel's spectrum for every offset. It is zero for boxes that touch. */
const kernelSpectra = cachedOperator<Float64Array[]>(
  "spectra",
  (slices) => slices.length * slices[0].byteLength,
  function* (workspace, unit, { order }) {
    const nodes = gridNodes(3, 2 * order - 1);
    const differences = nodes.map((node) => node.map((i) => ((i - order + 1) * 2 * INNER) / (order - 1)));
    const offsets = gridNodes(3, SPAN).map((node) => node.map((i) => i - REACH));
    const sources = offsets.map((offset) => offset.map((boxes) => -2 * boxes));
    const { entries } = yield* kernelMatrix(workspace, unit, differences, sources);
    offsets.forEach((offset, index) => {
      if (offset.every((boxes) => Math.abs(boxes) <= 1))
        entries.fill(0, index * nodes.length, (index + 1) * nodes.length);
    });

    const transform = new Transform(workspace, order, nodes, order - 1);
    const values = { values: entries, slots: copyInts(workspace, [...offsets.keys()]), stride: nodes.length };
    const spectra = workspace.reals(transform.sliceLength(offsets.length));
    const slices: Float64Array[] = [];
    for (let slice = 0; slice < order; slice++) {
      yield transform.forward(slice, values, { spectra, pitch: offsets.length });
      slices.push(spectra.slice());
    }
    return slices;
  },
);

export function spectralTranslator(
  workspace: Workspace,
  surface: Surface,
  expansions: readonly Expansions[],
): Translator {
  const transform = new Transform(workspace, surface.order, surface.nodes, 0);
  // An odd pitch spreads a box's frequencies over the cache.
  const pitchFor = (boxes: Int32Array) => boxes.length | 1;
  const rooms = expansions.map(({ boxes }) => workspace.reals(transform.sliceLength(Math.max(...boxes.map(pitchFor)))));
  const loaded = new Map<Float64Array[], Float64Array[]>();

  return function* (pairs) {
    const { sources, groups, entries, products } = yield* groupPairs(pairs, largestGroup(workspace.machine));
    const [from, to] = [sources.view(), pairs.targets].map((boxes, side) => {
      const { values, stride, slots } = expansions[side];
      const grid = {
        values,
        stride,
        slots: copyInts(
          workspace,
          boxes.map((box) => slots[box]),
        ),
      };
      return { grid, room: { spectra: rooms[side], pitch: pitchFor(boxes) } };
    });
    const groupCount = groups.length / GROUP_LENGTH;
    const values = {
      ...{ groups: copyInts(workspace, groups.view()), groupCount, entries: copyInts(workspace, entries.view()) },
      ...{
        sources: from.room.spectra,
        sourcePitch: from.room.pitch,
        targets: to.room.spectra,
        targetPitch: to.room.pitch,
      },
    };
    const tasks = transform.vectors * Math.ceil(groupCount / TASK_GROUPS);
    const extent = { tasks, cost: 2 * transform.sliceLength(products) };

    const spectra = yield* kernelSpectra(workspace, pairs.unit, surface);
    const kernels = loaded.get(spectra) ?? spectra.map((slice) => copyReals(workspace, slice));
    loaded.set(spectra, kernels);
    return kernels.flatMap((kernel, slice): Batch[] => [
      transform.forward(slice, from.grid, from.room),
      workspace.batch(productRoutine, { ...values, kernel }, extent),
      transform.inverse(slice, to.room, to.grid, pairs.scale),
    ]);
  };
}
