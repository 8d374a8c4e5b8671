import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { FarfieldError } from "@farfield/core";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { checkObject, expect } from "../checks.js";
import { FONT } from "../figure.js";

const MOST_PIXELS = 2 ** 26;
let loading: Promise<Uint8Array> | undefined;

/** Starts the rasteriser and gives its font. Both come from npm packages, so a machine needs no fonts of its own. */
async function load(): Promise<Uint8Array> {
  const { resolve } = createRequire(import.meta.url);
  await initWasm(await readFile(resolve("@resvg/resvg-wasm/index_bg.wasm")));
  return readFile(resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"));
}

export function checkSvg(svg: string): void {
  expect(typeof svg === "string" && svg.startsWith("<svg"), "svg", svg, "give the result of chart or fieldMap");
}

/** The bytes of a PNG file of a picture. `scale`, 2 by default, is the number of pixels for each one of the SVG. */
export async function renderPng(
  svg: string,
  options: { readonly scale?: number | undefined } = {},
): Promise<Uint8Array> {
  checkSvg(svg);
  checkObject("options", options, ["scale"]);
  const { scale = 2 } = options;
  expect(typeof scale === "number" && scale >= 0.25 && scale <= 8, "scale", scale, "give a number from 0.25 to 8");
  loading ??= load();
  const font = { fontBuffers: [await loading], defaultFontFamily: FONT };
  let renderer: InstanceType<typeof Resvg>;
  try {
    renderer = new Resvg(svg, { font, fitTo: { mode: "zoom", value: scale } });
  } catch (cause) {
    throw new FarfieldError("INVALID_ARGUMENT", "svg cannot be parsed; give the result of chart or fieldMap.", {
      cause,
    });
  }
  try {
    const pixels = Math.round(renderer.width * renderer.height * scale ** 2);
    if (pixels > MOST_PIXELS) {
      throw new FarfieldError(
        "LIMIT_EXCEEDED",
        `The PNG would have ${pixels} pixels, over ${MOST_PIXELS}; lower scale.`,
      );
    }
    const image = renderer.render();
    const bytes = image.asPng();
    image.free();
    return bytes;
  } finally {
    renderer.free();
  }
}
