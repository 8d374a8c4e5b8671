/** What charts and maps share: the page, the axes and the way to SVG text. */
import * as Plot from "@observablehq/plot";
import { DOMParser } from "linkedom";
import { checkChoice, checkCount, checkObject, checkRange, readText } from "./checks.js";
import type { Axis, Figure } from "./options.js";

export type Range = readonly [number, number];

export const FONT = "DejaVu Sans";
export const INK = "#1b1e23";
export const MARGIN = { top: 40, bottom: 50, left: 80 };
export const FONT_SIZE = 12;
export const LARGEST_SIDE = 4096;

export function readFigure({ title, width = 720 }: Figure): { title: string; width: number } {
  checkCount("width", width, 320, LARGEST_SIDE);
  return { title: readText("title", title), width };
}

export function readAxis(name: string, axis: Axis, known = ["label", "range", "scale"]) {
  checkObject(name, axis, known);
  checkChoice(`${name}.scale`, axis.scale, ["linear", "log"]);
  const log = axis.scale === "log";
  if (axis.range !== undefined) checkRange(`${name}.range`, axis.range, log);
  return { label: readText(`${name}.label`, axis.label), range: axis.range, log };
}

/** A range that has a length, even around a single value. */
export function widened([low, high]: Range, log = false): Range {
  if (low < high) return [low, high];
  if (log) return [low / 10, high * 10];
  const half = Math.abs(low) / 2 || 1;
  return [low - half, high + half];
}

/** Twelve digits hide the rounding of a tick's position, and still tell apart ticks far from the origin. */
function tickText(value: number, extreme: boolean): string {
  const rounded = Number(value.toPrecision(12));
  const text = extreme && value !== 0 ? rounded.toExponential().replace("+", "") : String(rounded);
  return text.replaceAll("-", "−");
}

/** Powers of ten, with 2 and 5 times them over a short range; undefined where even those are too few. */
function logTicks([low, high]: Range, most: number): number[] | undefined {
  const first = Math.floor(Math.log10(low));
  const decades = Math.ceil(Math.log10(high)) - first;
  const step = Math.ceil(decades / most);
  const ticks = Array.from({ length: decades + 1 }, (_, i) => first + i)
    .filter((power) => power % step === 0)
    .flatMap((power) => (decades > 3 ? [1] : [1, 2, 5]).map((digit) => Number(`${digit}e${power}`)))
    .filter((tick) => tick >= low && tick <= high);
  return ticks.length > 1 ? ticks : undefined;
}

/** The scale of an axis that is `pixels` long. */
export function scaleOf(range: Range, log: boolean, pixels: number): Plot.ScaleOptions {
  const count = Math.max(2, Math.round(pixels / 70));
  const ticks = (log && logTicks(range, 2 * count)) || count;
  const largest = Math.max(...range.map(Math.abs));
  const tickFormat = (tick: number) => tickText(tick, largest >= 1e5 || (log ? range[0] < 1e-3 : largest < 1e-2));
  return { type: log ? "log" : "linear", domain: range, ticks, tickFormat, label: null };
}

/** One line of text, placed from an edge of the frame. */
export function caption(text: string, options: Plot.TextOptions): Plot.Markish {
  return text === "" ? null : Plot.text([text], { ...options, text: Plot.identity });
}

const TITLE_SIZE = 15;

export const widthForTitle = (title: string) => Math.ceil(MARGIN.left + 0.58 * TITLE_SIZE * title.length);

/** The frame, the title and the names of the axes. A title that is too long for the page is set smaller. */
export function lettering(width: number, title: string, xLabel: string, yLabel: string): Plot.Markish {
  const fontSize = TITLE_SIZE * Math.min(1, (width - MARGIN.left) / (widthForTitle(title) - MARGIN.left));
  return [
    Plot.frame(),
    caption(title, { frameAnchor: "top-left", dy: -26, fontSize }),
    caption(xLabel, { frameAnchor: "bottom", dy: 40 }),
    caption(yLabel, { frameAnchor: "left", textAnchor: "middle", rotate: -90, dx: 14 - MARGIN.left }),
  ];
}

/** Plot draws into a document. An XML one escapes all text, and is the same in Node, in a page and in a worker. */
export function draw(options: Plot.PlotOptions): Element {
  const document: unknown = new DOMParser().parseFromString("<svg/>", "image/svg+xml");
  const svg = Plot.plot({ ...options, document: document as Document, figure: false });
  svg.querySelector("style")?.remove();
  for (const inherited of ["class", "font-family", "font-size"]) svg.removeAttribute(inherited);
  return svg;
}

/** A whole SVG file, on white, of layers that lie one over another. */
export function page(width: number, height: number, layers: readonly Element[]): string {
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const style = `font-family="${FONT}, Verdana, sans-serif" font-size="${FONT_SIZE}" color="${INK}"`;
  const body = layers.map(String).join("");
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${style}><rect width="100%" height="100%" fill="white"/>${body}</svg>\n`;
}

/** Confines marks to the frame. Plot's own `clip` numbers its paths, so equal calls would give different text. */
export const clipped: Plot.RenderFunction = (index, scales, values, dimensions, context, next) => {
  const { width, height, marginLeft, marginRight, marginTop, marginBottom } = dimensions;
  const box = {
    x: marginLeft,
    y: marginTop,
    width: width - marginLeft - marginRight,
    height: height - marginTop - marginBottom,
  };
  const viewport = element(context, "svg", { ...box, viewBox: Object.values(box).join(" ") });
  const marks = next?.(index, scales, values, dimensions, context);
  if (marks) viewport.append(marks);
  return viewport;
};

export function element(context: Plot.Context, name: string, attributes: Record<string, string | number>): SVGElement {
  const made = context.document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}
