// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { pairRoutine } from "@farfield/core";
import { columnProductRoutine, rowProductRoutine } from "./algebra/dense.js";
import { nodeKernel } from "./far/kernel.js";
import { analyticRoutine, stripRoutine, waveRoutine } from "./integrals/analytic.js";
import { quadratureRoutine } from "./integrals/quadrature.js";

const variants = [false, true].flatMap((isWave) => [false, true].map((isSlope) => ({ isWave, isSlope })));
const [slope, both] = [{ slope: true }, { value: true, slope: true }];

/** The hypersingular operator alone, and the whole of Laplace's representation formula. */
const curled = [nodeKernel(slope, slope, undefined, true), nodeKernel(both, both, undefined, true)];
/** The same for waves, and the equation of Burton and Miller on a hard body. */
const waves = [
  [slope, slope],
  [both, both],
  [both, slope],
].map(([test, trial]) => nodeKernel(test, trial, { re: 1, im: 0 }, true));

export const routines: Routine[] = [
  rowProductRoutine,
  columnProductRoutine,
  stripRoutine,
  waveRoutine,
  ...variants.flatMap((variant) => [quadratureRoutine(variant), analyticRoutine(variant)]),
  ...[...curled, ...waves].flatMap((own) => {
    const [inputs, outputs] = [own.inputs, own.outputs].map(Object.keys);
    const far = [
      { inputs: "basis", outputs: "basis" },
      { inputs, outputs: "fields" },
      { inputs: "fields", outputs },
    ] as const;
    const requests = [
      { inputs, outputs },
      { inputs, outputs, sharing: "mutual" } as const,
      ...(waves.includes(own) ? far : []),
    ];
    return requests.map((request) => pairRoutine(own.kernel, request).routine);
  }),
];
