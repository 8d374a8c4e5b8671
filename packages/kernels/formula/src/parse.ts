import { quote } from "@farfield/core";
import { MAX_NESTING } from "./limits.js";
import { mistake, type Source } from "./source.js";

/** A term of a sum or a factor of a product. It is `inverted` after a minus or a slash. */
export interface Operand {
  readonly node: Node;
  readonly inverted: boolean;
}

/** A part of a formula, with the index in the text that a message about it points to. */
export type Node = { readonly at: number } & (
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "sum" | "product"; readonly operands: readonly Operand[] }
  | { readonly kind: "power"; readonly base: Node; readonly exponent: Node }
  | { readonly kind: "call"; readonly name: string; readonly inputs: readonly Node[] }
);

interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  readonly text: string;
  readonly at: number;
}

const NAME = String.raw`[\p{L}_][\p{L}\d_]*`;
const TOKEN = new RegExp(String.raw`((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|(${NAME})|\*\*|\S`, "gu");
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");

/** Other spellings of the symbols, as they come in text copied from a paper. */
const SPELLINGS = new Map(Object.entries({ "**": "^", "−": "-", "·": "*", "×": "*" }));

/** Whether a formula can refer to something by this name. */
export const isName = (text: string): boolean => WHOLE_NAME.test(text);

function tokensOf(source: Source): Token[] {
  const tokens = [...source.text.matchAll(TOKEN)].map(({ 0: text, 1: number, 2: name, index: at }): Token => {
    if (number || name) return { kind: number ? "number" : "name", text, at };
    const symbol = SPELLINGS.get(text) ?? text;
    if ("+-*/^(),".includes(symbol)) return { kind: "symbol", text: symbol, at };
    throw mistake(source, at, `the character ${quote(text)}`, "use numbers, names, + - * / ^ and round brackets");
  });
  return [...tokens, { kind: "end", text: "", at: source.text.length }];
}

/**
 * Reads a formula by recursive descent. As in mathematics, −r^2 is −(r²) and a^b^c is a^(b^c).
 *
 *     sum     = product { ("+" | "-") product }
 *     product = signed { ("*" | "/") signed }
 *     signed  = ("+" | "-") signed | atom [ "^" signed ]
 *     atom    = number | name | name "(" sum { "," sum } ")" | "(" sum ")"
 */
export function parse(source: Source): Node {
  const tokens = tokensOf(source);
  let [next, nesting] = [0, 0];
  const take = (...symbols: string[]) => (symbols.includes(tokens[next].text) ? tokens[next++] : undefined);

  function chain(kind: "sum" | "product", plain: string, inverse: string, operand: () => Node): Node {
    const { at } = tokens[next];
    const operands = [{ node: operand(), inverted: false }];
    for (let symbol = take(plain, inverse); symbol; symbol = take(plain, inverse)) {
      operands.push({ node: operand(), inverted: symbol.text === inverse });
    }
    return operands.length > 1 ? { kind, operands, at } : operands[0].node;
  }
  const sum = (): Node => chain("sum", "+", "-", () => chain("product", "*", "/", signed));

  function nested(read: () => Node): Node {
    if (++nesting > MAX_NESTING) {
      const problem = `more than ${MAX_NESTING} levels of nesting`;
      throw mistake(source, tokens[next - 1].at, problem, "write it flatter", "LIMIT_EXCEEDED");
    }
    const node = read();
    nesting--;
    return node;
  }

  function signed(): Node {
    const sign = take("+", "-");
    if (sign) return { kind: "sum", operands: [{ node: nested(signed), inverted: sign.text === "-" }], at: sign.at };
    const base = atom();
    const caret = take("^");
    return caret ? { kind: "power", base, exponent: nested(signed), at: caret.at } : base;
  }

  function atom(): Node {
    const { kind, text, at } = tokens[next++];
    if (kind === "number") return { kind, value: Number(text), at };
    if (kind === "name") {
      const bracket = take("(");
      if (!bracket) return { kind, name: text, at };
      const inputs = [nested(sum)];
      while (take(",")) inputs.push(nested(sum));
      close(bracket.at);
      return { kind: "call", name: text, inputs, at };
    }
    if (text !== "(") {
      throw mistake(
        source,
        at,
        kind === "end" ? "an early end" : quote(text),
        "put a number, a name or a bracket there",
      );
    }
    const inner = nested(sum);
    close(at);
    return inner;
  }

  function close(opening: number): void {
    if (take(")")) return;
    throw tokens[next].kind === "end" ? mistake(source, opening, "an unclosed bracket", 'add a ")"') : stray();
  }

  function stray() {
    const { text, at } = tokens[next];
    if (text === ")") return mistake(source, at, 'a ")" that closes nothing', 'remove it or add a "("');
    if (text === ",")
      return mistake(source, at, "a comma outside a function's arguments", "write decimals with a point");
    return mistake(source, at, `no operator before ${quote(text)}`, "write a product with *");
  }

  const root = sum();
  if (tokens[next].kind !== "end") throw stray();
  return root;
}
