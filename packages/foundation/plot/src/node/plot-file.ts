import { extname } from "node:path";
import { writeFileAtomically } from "@farfield/io/node";
import { checkObject, expect } from "../checks.js";
import { checkSvg, renderPng } from "./png.js";

/** The format for a file's extension. Any other is refused, so call this before a long job. */
export function plotFormatOf(path: string): "svg" | "png" {
  const extension = typeof path === "string" ? extname(path).toLowerCase() : "";
  expect(extension === ".svg" || extension === ".png", "The picture's name", path, "end it in .png or .svg");
  return extension === ".svg" ? "svg" : "png";
}

/** Writes a picture as SVG or PNG, by the extension of `path`, whole or not at all. `scale` is that of {@link renderPng}. */
export async function savePlot(
  path: string,
  svg: string,
  options: { readonly scale?: number | undefined; readonly signal?: AbortSignal | undefined } = {},
): Promise<void> {
  checkSvg(svg);
  checkObject("options", options, ["scale", "signal"]);
  const { scale, signal } = options;
  const bytes = plotFormatOf(path) === "png" ? await renderPng(svg, { scale }) : new TextEncoder().encode(svg);
  await writeFileAtomically(path, bytes, { signal });
}
