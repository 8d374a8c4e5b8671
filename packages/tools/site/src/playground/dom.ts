// Pages are built from elements and text nodes, and never from markup, so a user's text stays text.

type Child = Node | string;

export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Readonly<Record<string, string>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) made.setAttribute(attribute, value);
  made.append(...children);
  return made;
}

export function button(text: string, onClick: () => void): HTMLButtonElement {
  const made = element("button", { type: "button" }, text);
  made.onclick = onClick;
  return made;
}

/** A drop-down list of values by their texts. */
export function choice(
  options: Readonly<Record<string, string | number>>,
  chosen: string | number,
  onChange: () => void,
) {
  const entries = Object.entries(options).map(([text, value]) => element("option", { value: `${value}` }, text));
  const made = element("select", {}, ...entries);
  made.value = `${chosen}`;
  made.onchange = onChange;
  return made;
}

export const labelled = (text: string, control: HTMLElement, kind = "") =>
  element("label", { class: kind }, element("span", {}, text), control);

/** A row of named figures. */
export function figures<Name extends string>(names: readonly Name[]) {
  const values = new Map(names.map((name) => [name, element("dd", {}, "–")]));
  const items = [...values].map(([name, value]) => element("div", {}, element("dt", {}, name), value));
  return {
    list: element("dl", { class: "figures" }, ...items),
    show(texts: Partial<Record<Name, string>>): void {
      for (const [name, value] of values) value.textContent = texts[name] ?? "–";
    },
  };
}

/** How far each arrow key moves, with y upward. */
export const ARROWS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export const counted = (count: number): string => count.toLocaleString("en");

export const duration = (seconds: number): string =>
  seconds < 1 ? `${Math.ceil(1000 * seconds)} ms` : `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Fills an element with a view, until the signal fires. */
export type View = (root: HTMLElement, signal: AbortSignal) => void;
