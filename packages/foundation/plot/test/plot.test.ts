import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { boxMesh } from "@farfield/mesh";
import { decode } from "fast-png";
import { DOMParser } from "linkedom";
import { describe, expect, onTestFinished, test } from "vitest";
import { chart, fieldMap, gridPoints, surfaceMap } from "../dist/index.js";
import { plotFormatOf, renderPng, savePlot } from "../dist/node/index.js";

const select = (svg, query) => [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll(query)];
const texts = (svg, query = "text") => select(svg, query).map((node) => node.textContent);
const ticks = (svg, axis) => texts(svg, `[aria-label="${axis}-axis tick label"] text`);
const barTips = (svg) => select(svg, '[aria-label="dot"]').length;
const line = { x: [1, 2, 3], y: [1, 4, 9] };
const square = { x: [0, 1], y: [0, 1], columns: 2, rows: 2 };
const [LOWEST, HIGHEST, WHITE] = [
  [68, 1, 84],
  [253, 231, 37],
  [255, 255, 255],
];

/** Renders a map, and reads the colour at shares of its frame from the bottom left. */
async function colorsOf(svg) {
  const [x, y, width, height] = ["x", "y", "width", "height"].map((name) =>
    Number(select(svg, "image")[0].getAttribute(name)),
  );
  const png = decode(await renderPng(svg, { scale: 1 }));
  return (across, up) => {
    const start = 4 * (Math.floor(y + (1 - up) * height) * png.width + Math.floor(x + across * width));
    return [...png.data.subarray(start, start + 3)];
  };
}

describe("a chart", () => {
  test("draws a power law straight on log axes, with a tick for each decade", () => {
    const series = [{ x: [1, 100, 1e4], y: [1, 1e-4, 1e-8] }];
    const svg = chart({ series, x: { scale: "log" }, y: { scale: "log" } });
    const [x0, y0, x1, y1, x2, y2] = select(svg, '[aria-label="line"] path')[0]
      .getAttribute("d")
      .match(/[\d.]+/g)
      .map(Number);
    expect(x1).toBeCloseTo((x0 + x2) / 2, 1);
    expect(y1).toBeCloseTo((y0 + y2) / 2, 1);
    expect(y2).toBeGreaterThan(y0);
    expect(ticks(svg, "x")).toEqual(["1", "10", "100", "1000", "10000"]);
  });

  test("leaves a gap for NaN, and for zero on a log axis", () => {
    const series = [{ x: [1, 2, 3, 4, 5, 6, 7, 8], y: [1, 2, 0, 4, 5, Number.NaN, 7, 8] }];
    const [path] = select(chart({ series, y: { scale: "log" } }), '[aria-label="line"] path');
    expect(path.getAttribute("d").match(/M/g)).toHaveLength(3);
  });

  test("has axes around a single point", () => {
    expect(ticks(chart({ series: [{ x: [0], y: [5], style: "points" }] }), "y")).toContain("5");
  });

  test("keeps a user's text as text", async () => {
    const text = '</text><script>alert("&amp;")</script>';
    const svg = chart({
      title: text,
      x: { label: text },
      y: { label: "a\0\ud800b" },
      series: [{ ...line, label: text }],
    });
    expect(svg).not.toContain("<script");
    expect(texts(svg).filter((found) => found === text)).toHaveLength(3);
    expect(decode(await renderPng(svg)).width).toBe(1440);
  });

  test("is the same text every time", () => {
    expect(chart({ series: [line] })).toBe(chart({ series: [line] }));
  });
});

describe("a map", () => {
  test("has its cells in the order of gridPoints, and blanks for missing values", async () => {
    expect([...gridPoints(square)]).toEqual([0.25, 0.25, 0.75, 0.25, 0.25, 0.75, 0.75, 0.75]);
    const at = await colorsOf(fieldMap({ grid: square, values: [0, 1, Infinity, Number.NaN] }));
    expect([at(0.25, 0.25), at(0.75, 0.25), at(0.25, 0.75), at(0.75, 0.75)]).toEqual([LOWEST, HIGHEST, WHITE, WHITE]);
  });

  test("can be a slice of space", () => {
    expect([...gridPoints({ ...square, rows: 1 }, (x, z) => [x, 7, z])]).toEqual([0.25, 7, 0.5, 0.75, 7, 0.5]);
  });

  test("puts points where they are", async () => {
    const axis = { range: [0, 10] };
    const at = await colorsOf(fieldMap({ points: [2, 7, 9, 1, 1e300, 5], values: [1, 2, 2], x: axis, y: axis }));
    expect([at(0.2, 0.7), at(0.9, 0.1), at(0.5, 0.5)]).toEqual([LOWEST, HIGHEST, WHITE]);
  });

  test("is not washed out by a singularity, and marks the end that it cut", async () => {
    const grid = { ...square, columns: 100, rows: 1 };
    const ramp = Array.from({ length: 100 }, (_, i) => i);
    const singular = fieldMap({ grid, values: ramp.with(50, 1e12) });
    expect((await colorsOf(singular))(0.985, 0.5)).toEqual(HIGHEST);
    expect([barTips(fieldMap({ grid, values: ramp })), barTips(singular)]).toEqual([0, 1]);
  });

  test.each([[{}], [{ range: [-1, 3] }]])(
    "is neutral at zero where both signs matter, with color %j",
    async (color) => {
      const at = await colorsOf(fieldMap({ grid: square, values: [-1, 0, 0, 3], color }));
      const redness = ([red, , blue]) => red - blue;
      expect(redness(at(0.25, 0.25))).toBeLessThan(-40);
      expect(Math.abs(redness(at(0.75, 0.25)))).toBeLessThan(8);
      expect(redness(at(0.75, 0.75))).toBeGreaterThan(40);
    },
  );

  test("of a constant has a colour bar around it", () => {
    expect(texts(fieldMap({ grid: square, values: [8, 8, 8, 8] }))).toContain("8");
  });

  test("turns its arrows the way of their vectors", () => {
    const arrows = { points: [0.2, 0.2, 0.5, 0.5, 0.8, 0.8], vectors: [1, 0, 0, 0, 0, -1] };
    const paths = select(fieldMap({ grid: square, values: [1, 2, 3, 4], arrows }), '[aria-label="vector"] path');
    // Clockwise from straight up, for the halo and then for the line.
    expect(paths.map((path) => /rotate\((.*?)\)/.exec(path.getAttribute("transform"))[1])).toEqual([
      "90",
      "180",
      "90",
      "180",
    ]);
  });
});

test("a PNG has its lettering, from the packaged font", async () => {
  const [plain, titled] = await Promise.all(["", "∇²φ"].map((title) => renderPng(chart({ title, series: [line] }))));
  const ink = (png) => decode(png).data.filter((value) => value < 128).length;
  expect(ink(titled)).toBeGreaterThan(ink(plain) + 300);
});

test("the extension picks the format, and a refusal leaves no file", async () => {
  const folder = mkdtempSync(join(tmpdir(), "farfield-plot-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const svg = chart({ series: [line] });
  await savePlot(join(folder, "a.svg"), svg);
  await savePlot(join(folder, "b.PNG"), svg, { scale: 1 });
  await expect(savePlot(join(folder, "c.jpg"), svg)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  await expect(savePlot(join(folder, "d.png"), "<svg")).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  await expect(savePlot(join(folder, "none", "e.svg"), svg)).rejects.toMatchObject({ code: "FILE_ACCESS" });
  expect(readdirSync(folder).sort()).toEqual(["a.svg", "b.PNG"]);
  expect(readFileSync(join(folder, "a.svg"), "utf8")).toBe(svg);
  expect(decode(readFileSync(join(folder, "b.PNG")))).toMatchObject({ width: 720, height: 432 });
});

test.each([
  ["INVALID_ARGUMENT", /chart is undefined/, () => chart()],
  ["INVALID_ARGUMENT", /no point/, () => chart({ series: [] })],
  ["INVALID_ARGUMENT", /width is 1000000/, () => chart({ series: [line], width: 1e6 })],
  ["INVALID_ARGUMENT", /y.range is \[0, 1\]/, () => chart({ series: [line], y: { scale: "log", range: [0, 1] } })],
  ["UNSUPPORTED", /"titel"/, () => chart({ series: [line], titel: "" })],
  ["LENGTH_MISMATCH", /series\[0\].y has 1/, () => chart({ series: [{ ...line, y: [1] }] })],
  ["NOT_FINITE", /values\[1\] is "2"/, () => fieldMap({ grid: square, values: [1, "2", 3, 4] })],
  ["NOT_FINITE", /points\[1\] is NaN/, () => fieldMap({ points: [0, Number.NaN], values: [1] })],
  ["LENGTH_MISMATCH", /values has 3 numbers; give 4/, () => fieldMap({ grid: square, values: [1, 2, 3] })],
  ["INVALID_ARGUMENT", /neither/, () => fieldMap({ values: [1] })],
  ["INVALID_ARGUMENT", /positive/, () => fieldMap({ points: [0, 0], values: [-1], color: { scale: "log" } })],
  ["INVALID_ARGUMENT", /grid.rows is 0/, () => gridPoints({ ...square, rows: 0 })],
  ["INVALID_ARGUMENT", /"field.pdf"/, () => plotFormatOf("field.pdf")],
])("refuses with %s: %s", (code, message, call) => {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});

describe("a map of a surface", () => {
  const mesh = boxMesh();
  const heights = mesh.vertices.filter((_, at) => at % 3 === 2);
  const color = { range: [-0.5, 0.5], palette: "sequential" };

  test("shows the side that faces the eye, with z up", async () => {
    const [above, below, side] = await Promise.all(
      [
        [0, 0, 1],
        [0, 0, -1],
        [0, -1, 0],
      ].map((from) => colorsOf(surfaceMap({ mesh, vertexValues: heights, from, color }))),
    );
    expect([above(0.5, 0.5), below(0.5, 0.5), above(0.5, 0.008)]).toEqual([HIGHEST, LOWEST, WHITE]);
    expect(side(0.5, 0.9)[1] - side(0.5, 0.1)[1]).toBeGreaterThan(150);
  });

  test("draws edges on request, dark on a pale colour and pale on a dark one", async () => {
    const [above, below] = await Promise.all(
      [1, -1].map((z) => colorsOf(surfaceMap({ mesh, vertexValues: heights, from: [0, 0, z], color, edges: true }))),
    );
    // A diagonal crosses the middle of each face.
    const greens = (colorAt) => Array.from({ length: 101 }, (_, step) => colorAt(0.45 + step / 1000, 0.5)[1]);
    expect([Math.min(...greens(above)) < HIGHEST[1] - 30, Math.max(...greens(below)) > LOWEST[1] + 30]).toEqual([
      true,
      true,
    ]);
    expect([above(0.5, 0.25), below(0.5, 0.25)]).toEqual([HIGHEST, LOWEST]);
  });

  test("names its axes, and refuses values that do not fit", () => {
    expect(texts(surfaceMap({ mesh, triangleValues: new Array(12).fill(1), from: [0, 1, 0] }))).toEqual(
      expect.arrayContaining(["−x", "z"]),
    );
    expect(() => surfaceMap({ mesh, triangleValues: heights })).toThrow("triangleValues has 8 numbers; give 12");
    expect(() => surfaceMap({ mesh, vertexValues: heights, from: [0, 0, 0] })).toThrow("not zero");
  });
});

test("outlines and arrows that lie wholly outside a map change nothing in its PNG", async () => {
  const map = { grid: { x: [0, 1], y: [0, 1], columns: 2, rows: 2 }, values: [1, 2, 3, 4], width: 320 };
  const outside = { outlines: [[-9, 0.2, -8, 0.6, -8.5, 0.9]], arrows: { points: [40, 40], vectors: [1, 0] } };
  const [plain, marked] = await Promise.all(
    [map, { ...map, ...outside }].map((options) => renderPng(fieldMap(options))),
  );
  expect(Buffer.from(marked).equals(plain)).toBe(true);
});
