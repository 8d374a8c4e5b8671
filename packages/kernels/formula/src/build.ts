import {
  type Complex,
  complex,
  complexProduct,
  complexSum,
  constant,
  distance,
  type Expression,
  fold,
  isReal,
  offset,
  parameter,
} from "@farfield/codegen";
import { type ComplexNumber, quote } from "@farfield/core";
import { inverse, raise } from "./elementary.js";
import { type Callee, FUNCTIONS } from "./functions.js";
import { depthOf, MAX_DEPTH, MAX_EXPONENT } from "./limits.js";
import { evaluator, isFixed } from "./parameters.js";
import type { Node } from "./parse.js";
import { withDistance } from "./radial.js";
import { mistake, type Source } from "./source.js";

/** The names that a formula has besides its parameters. */
export interface Vocabulary {
  /** Those of the three axes. */
  readonly axes: readonly string[];
  readonly symbols: ReadonlyMap<string, Complex>;
  readonly functions: ReadonlyMap<string, Callee>;
}

export const vocabularyOf = (axes: readonly string[], functions: Vocabulary["functions"]): Vocabulary => ({
  axes,
  functions,
  symbols: new Map([
    ["r", complex(distance)],
    ...axes.map((name, axis) => [name, complex(offset(axis))] as const),
    ["pi", complex(Math.PI)],
    ["π", complex(Math.PI)],
    ["e", complex(Math.E)],
    ["i", complex(0, 1)],
  ]),
});

export const OF_KERNELS = vocabularyOf(["dx", "dy", "dz"], FUNCTIONS);

const isConstant = fold<boolean>((part, parts) => part.kind !== "parameter" && parts.every(Boolean), new WeakMap());

const hasFiniteNumbers = fold<boolean>((part, parts) => {
  const number = part.kind === "constant" ? part.value : part.kind === "product" ? part.coefficient : 0;
  return Number.isFinite(number) && parts.every(Boolean);
}, new WeakMap());

const hasLargePower = (part: Expression) =>
  part.kind === "product" && part.powers.some(({ exponent }) => Math.abs(exponent) > MAX_EXPONENT);

/** Turns the parsed formulas of one kernel into expressions. */
export class Builder {
  /** The values of the `parameter` symbols, which are numbered by first use, so that names leave no trace. */
  readonly #values: number[] = [];
  readonly #symbols: Map<string, Complex>;
  readonly #vocabulary: Vocabulary;
  readonly #built = new Map<Node, Complex>();
  readonly #dimension: number;
  readonly #parameters: ReadonlyMap<string, number | ComplexNumber>;

  constructor(dimension: number, parameters: ReadonlyMap<string, number | ComplexNumber>, vocabulary = OF_KERNELS) {
    this.#vocabulary = vocabulary;
    this.#symbols = new Map(vocabulary.symbols);
    this.#dimension = dimension;
    this.#parameters = parameters;
    if (dimension === 2) this.#symbols.delete("dz");
  }

  /** The value of an expression that is the same for all pairs. */
  readonly numberOf = evaluator(this.#values);

  /** The expression for a node. Each is made once. */
  build(source: Source, node: Node): Complex {
    const value = this.#built.get(node) ?? this.#checked(source, node.at, this.#make(source, node));
    this.#built.set(node, value);
    return value;
  }

  #make(source: Source, node: Node): Complex {
    const build = (part: Node) => this.build(source, part);
    switch (node.kind) {
      case "number":
        return complex(node.value);
      case "name":
        return this.#lookUp(source, node.at, node.name);
      case "sum": {
        const terms = node.operands.map(({ node, inverted }) => complexProduct(build(node), inverted ? -1 : 1));
        const { re, im } = complexSum(...terms);
        return complex(withDistance(re, this.#dimension), withDistance(im, this.#dimension));
      }
      case "product":
        return node.operands.reduce((total, { node, inverted }) => {
          const factor = inverted ? this.#inverse(source, node.at, build(node)) : build(node);
          return this.#checked(source, node.at, complexProduct(total, factor));
        }, complex(1));
      case "power":
        return this.#power(source, node.at, build(node.base), build(node.exponent));
      case "call":
        return this.#call(source, node.at, node.name, node.inputs);
    }
  }

  #lookUp(source: Source, at: number, name: string): Complex {
    const given = this.#parameters.get(name);
    if (given !== undefined && !this.#symbols.has(name)) {
      const symbol = (value: number) => parameter(this.#values.push(value) - 1);
      this.#symbols.set(
        name,
        typeof given === "number" ? complex(symbol(given)) : complex(symbol(given.re), symbol(given.im)),
      );
    }
    const value = this.#symbols.get(name);
    if (value) return value;
    const { axes, functions } = this.#vocabulary;
    if (name === axes[2]) throw mistake(source, at, "dz", "in two dimensions there are only dx and dy");
    if (functions.has(name)) throw mistake(source, at, `${name} without brackets`, `write ${name}(…)`);
    const variables = `${["r", ...axes.slice(0, this.#dimension - 1)].join(", ")} or ${axes[this.#dimension - 1]}`;
    throw mistake(source, at, `the unknown name ${quote(name)}`, `use ${variables}, or give it a value as a parameter`);
  }

  #inverse(source: Source, at: number, value: Complex): Complex {
    if ([value.re, value.im].every((part) => isFixed(part) && this.numberOf(part) === 0)) {
      throw mistake(source, at, "a division by zero", "change the divisor or its parameters");
    }
    return inverse(value);
  }

  #power(source: Source, at: number, base: Complex, exponent: Complex): Complex {
    const isNumber = [base.re, base.im].every(isFixed) && isReal(base);
    if (exponent.re.kind === "constant" && Math.abs(exponent.re.value) > MAX_EXPONENT && !isNumber) {
      throw this.#largePower(source, at);
    }
    return raise(base, exponent);
  }

  #largePower(source: Source, at: number) {
    const problem = `a power beyond ±${MAX_EXPONENT}`;
    return mistake(source, at, problem, "lower it, or write it with exp and log", "LIMIT_EXCEEDED");
  }

  #call(source: Source, at: number, name: string, nodes: readonly Node[]): Complex {
    const { functions } = this.#vocabulary;
    const callee = functions.get(name);
    if (!callee) {
      const isValue = this.#symbols.has(name) || this.#parameters.has(name);
      if (isValue) throw mistake(source, at, `${quote(name)} used as a function`, "write a product with *");
      throw mistake(
        source,
        at,
        `the unknown function ${quote(name)}`,
        `use one of ${[...functions.keys()].join(", ")}`,
      );
    }
    if (nodes.length !== callee.arity) {
      const problem = `${name} with ${nodes.length} argument${nodes.length === 1 ? "" : "s"}`;
      throw mistake(source, at, problem, `give it ${callee.arity}`);
    }
    const inputs = nodes.map((node) => this.build(source, node));
    if (callee.realOnly && !inputs.every(isReal)) {
      throw mistake(source, at, `${name} of a complex value`, "give it a real one");
    }
    return name === "pow" ? this.#power(source, at, inputs[0], inputs[1]) : callee.apply(...inputs);
  }

  /** Refuses a value that is undefined or too large, and folds one that holds only numbers. */
  #checked(source: Source, at: number, { re, im }: Complex): Complex {
    const [real, imaginary] = [re, im].map((part) => {
      if (depthOf(part) > MAX_DEPTH) {
        const problem = `a chain of more than ${MAX_DEPTH} operations`;
        throw mistake(source, at, problem, "write it flatter", "LIMIT_EXCEEDED");
      }
      if (!hasFiniteNumbers(part) || (isFixed(part) && !Number.isFinite(this.numberOf(part)))) {
        throw mistake(source, at, "a value that is infinite or undefined", "change the numbers or parameters there");
      }
      if (isFixed(part)) return isConstant(part) ? constant(this.numberOf(part)) : part;
      if (hasLargePower(part)) throw this.#largePower(source, at);
      return part;
    });
    return complex(real, imaginary);
  }
}
