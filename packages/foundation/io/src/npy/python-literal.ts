/** The Python values that a .npy header is made of. Lists and tuples are both arrays. */
export type Literal = string | number | boolean | Literal[] | Map<Literal, Literal>;

const TOKEN = /\s*(?:[{}()[\],:]|True|False|\d+L?|u?'(?:[^'\\]|\\.)*'|u?"(?:[^"\\]|\\.)*")/gy;
const CLOSERS: Readonly<Record<string, string>> = { "{": "}", "(": ")", "[": "]" };
const MAX_DEPTH = 16;

/** Parses the text, and never evaluates it. Returns undefined if it is not such a value. */
export function parseLiteral(text: string): Literal | undefined {
  const spaced = text.match(TOKEN) ?? [];
  if (text.slice(spaced.join("").length).trim() !== "") return undefined;
  const tokens = spaced.map((token) => token.trimStart());
  let at = 0;

  function value(depth: number): Literal | undefined {
    const token = tokens[at++] ?? "";
    if (token === "True" || token === "False") return token === "True";
    // Python 2 wrote long integers as 3L and text as u'x'.
    if (/^\d/.test(token)) return Number.parseInt(token, 10);
    if (/^u?['"]/.test(token)) return token.slice(token.startsWith("u") ? 2 : 1, -1).replace(/\\(['"\\])/g, "$1");
    if (!(token in CLOSERS) || depth > MAX_DEPTH) return undefined;
    const items: Literal[] = [];
    const entries = new Map<Literal, Literal>();
    while (tokens[at] !== CLOSERS[token]) {
      const item = value(depth + 1);
      if (item === undefined) return undefined;
      if (token === "{") {
        const entry = tokens[at++] === ":" ? value(depth + 1) : undefined;
        if (entry === undefined) return undefined;
        entries.set(item, entry);
      }
      items.push(item);
      if (tokens[at] === ",") at++;
      else if (tokens[at] !== CLOSERS[token]) return undefined;
    }
    at++;
    return token === "{" ? entries : items;
  }

  const result = value(0);
  return at === tokens.length ? result : undefined;
}
