import { type Expression, pairLoop, type pairSignature, type Routine, strength } from "@farfield/codegen";

/** An input or an output of a kernel. */
export interface Quantity {
  /** The numbers that each point has, in order: `[""]` for a scalar, `["x", "y", "z"]` for a vector. */
  readonly components: readonly string[];
  /** How often the kernel is differentiated for it: 0 for a charge or a potential, 1 for a dipole or a gradient. */
  readonly derivatives: number;
}

/** The names of one input and one output. */
export interface PlainForm<Input extends string = string, Output extends string = string> {
  readonly input: Input;
  readonly output: Output;
}

/** What interacts: the function K of the sum u(x) = Σ K(x, y) q(y), with its named inputs and outputs. */
export interface Kernel<
  Input extends string = string,
  Output extends string = string,
  Plain extends PlainForm<Input, Output> = PlainForm<Input, Output>,
> {
  /** A label for people. Nothing is chosen or cached by it. */
  readonly name: string;
  readonly dimension: 2 | 3;
  readonly inputs: Readonly<Record<Input, Quantity>>;
  readonly outputs: Readonly<Record<Output, Quantity>>;
  /** The input and the output that K itself connects. Schemes store far fields in this form, and it is the default. */
  readonly plain: Plain;
  /** What one source with these strengths adds to each component of an output. */
  contribution(strengths: Readonly<Partial<Record<Input, readonly Expression[]>>>, output: Output): Expression[];
  /** Lengths can be taken in any unit L, because K(Lδ) = L^degree · K(δ) with the parameters `parametersAt(L)`. */
  readonly degree: number;
  parametersAt(length: number): number[];
  /** True if a change of unit adds at most a constant to K, so that one set of operators serves all box sizes. */
  readonly selfSimilar: boolean;
  /** True if the plain form is a function of the distance alone. */
  readonly radial: boolean;
  /** The URL of a module in the package that ships this kernel's binaries, if one does. */
  readonly home?: string;
}

/** The relative error allowed in one pair: `reduced` is quicker, and enough for tolerances down to 1e-7. */
export const pairAccuracy = { full: 2 ** -53, reduced: 1e-8 } as const;

/** Which pair loop of a kernel is wanted. Inputs and outputs are in the kernel's order. */
export interface PairRequest {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly precision?: keyof typeof pairAccuracy;
  readonly centred?: "sources" | "targets";
}

/** A compiled loop over pairs, with a rough count of the operations in one pair. */
export interface PairRoutine {
  readonly routine: Routine<typeof pairSignature>;
  readonly cost: number;
}

/** How many numbers a point has in the named quantities together. */
export const widthOf = (quantities: Readonly<Record<string, Quantity>>, names: readonly string[]): number =>
  names.reduce((width, name) => width + quantities[name].components.length, 0);

/** The request for the kernel's plain input and output. */
export const plainForm = ({ plain }: Kernel): PairRequest => ({ inputs: [plain.input], outputs: [plain.output] });

/** The loop that sums a kernel over a table of pairs. */
export function pairRoutine(kernel: Kernel, request: PairRequest): PairRoutine {
  const { inputs, outputs, precision = "full", centred = "targets" } = request;
  let strengthCount = 0;
  const strengths = Object.fromEntries(
    inputs.map((name) => [name, kernel.inputs[name].components.map(() => strength(strengthCount++))]),
  );
  const results = outputs.flatMap((output) => kernel.contribution(strengths, output));
  const routine = pairLoop({
    dimension: kernel.dimension,
    strengthCount,
    parameterCount: kernel.parametersAt(1).length,
    results,
    accuracy: pairAccuracy[precision],
    centred,
    home: kernel.home,
  });
  return { routine, cost: 12 + strengthCount + 2 * results.length };
}

const selections = (names: string[]): string[][] =>
  Array.from({ length: 2 ** names.length - 1 }, (_, index) => names.filter((_, bit) => ((index + 1) >> bit) & 1));

/** Every pair loop that a sum over this kernel can need: what a kernel's package ships in compiled form. */
export function allPairRoutines(kernel: Kernel): Routine[] {
  const requests = selections(Object.keys(kernel.inputs)).flatMap((inputs): PairRequest[] => [
    { ...plainForm(kernel), inputs, centred: "sources" },
    ...selections(Object.keys(kernel.outputs)).flatMap((outputs): PairRequest[] => [
      { inputs, outputs },
      { inputs, outputs, precision: "reduced" },
    ]),
  ]);
  return requests.map((request) => pairRoutine(kernel, request).routine);
}
