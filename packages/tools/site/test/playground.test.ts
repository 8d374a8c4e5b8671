// Drives each view of the built site by keyboard, wide and isolated, and narrow and not.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { SITE } from "../dist/folders.js";
import { ISOLATION, serve } from "../dist/serve.js";
import { open } from "./chromium.js";

const MARKUP = "<img src=x onerror=document.title=1>";
const PQR = "ATOM 1 NA ION 1 0.0 0.0 0.0 1.0 1.8\nATOM 2 CL ION 2 3.0 1.0 0.0 -1.0 1.8\n";

describe.each([
  ["wide", ISOLATION, { width: 1280, height: 1000 }, "light"],
  ["narrow", {}, { width: 360, height: 780 }, "dark"],
])("a %s screen", (screen, headers, viewport, colorScheme) => {
  let server = null;
  beforeAll(async () => {
    if (!existsSync(SITE)) throw new Error("These tests need the site; run npm run docs:build.");
    server = await serve(SITE, headers);
  });
  afterAll(() => server?.close());

  const visit = (path, options) => open(server.url + path, { viewport, colorScheme, ...options });
  const figure = (page, name) => page.locator(`dt:text-is("${name}") + dd`).textContent();
  const pixels = (page) => page.locator(".playground canvas").evaluate((canvas) => canvas.toDataURL());
  const press = (page, name) => page.getByRole("button", { name, exact: true }).press("Enter");
  const until = (read) => expect.poll(read, { timeout: 120_000 });

  async function look(page, name) {
    await page.evaluate(() => scrollTo(0, 0));
    await page.screenshot({ path: join(SITE, "../screenshots", `${name}-${screen}.png`), fullPage: true });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(viewport.width);
  }

  test("leads from the home page to the manual and the reference", async () => {
    const page = await visit("");
    await look(page, "home");
    await page.getByRole("link", { name: "Get started" }).press("Enter");
    await page.getByRole("heading", { name: "A first sum" }).waitFor();
    await look(page, "manual");
    await page.goto(`${server.url}docs/api/@farfield/d3-force.html`);
    await page.getByRole("heading", { name: /^forceManyBody/ }).waitFor();
    await look(page, "reference");
  });

  test("moves 100,000 bodies, and pauses, turns and restarts", async () => {
    const page = await visit("playground/galaxies.html");
    await until(async () => Number(await figure(page, "Time"))).toBeGreaterThan(0.2);
    expect(await figure(page, "Pairs in a step")).toBe("10 billion");
    expect(Number.parseFloat(await figure(page, "Measured error"))).toBeLessThanOrEqual(1);
    const cores = await page.evaluate(() => navigator.hardwareConcurrency);
    expect(Number(await figure(page, "Threads"))).toBe(headers === ISOLATION ? cores : 1);
    await look(page, "galaxies");

    await press(page, "Pause");
    await page.getByLabel("Bodies").selectOption("10000");
    await until(() => figure(page, "Pairs in a step")).toBe("100 million");
    await page.waitForTimeout(1500);
    expect(await figure(page, "Time")).toBe("0.00");
    const before = await pixels(page);
    await page.locator(".playground canvas").press("ArrowLeft");
    await until(async () => (await pixels(page)) === before).toBe(false);
    await press(page, "Play");
    await until(async () => Number(await figure(page, "Time"))).toBeGreaterThan(0);

    await page.getByRole("link", { name: "Next page" }).click();
    await page.getByLabel("Formula in").waitFor();
    await until(() => page.workers().filter((worker) => !worker.url().startsWith("blob:")).length).toBe(0);
  });

  test("draws the field of a formula and of a file, and shows both as text", async () => {
    const page = await visit("playground/field.html");
    const [formula, status, alert] = [
      page.getByLabel("Formula in"),
      page.locator(".playground [role=status]"),
      page.getByRole("alert"),
    ];
    const expectField = async (text) => {
      await until(() => status.textContent()).toContain(text);
      expect(Number(await figure(page, "Measured error"))).toBeLessThan(1e-3);
      await page.locator(".playground img").evaluate((image) => image.decode());
    };
    await expectField("1 / r from 40,000 charges");
    expect(await figure(page, "Direct sum, estimated")).toMatch(/^[\d.]+ m?s$/);
    await look(page, "field");

    await formula.fill(MARKUP);
    await formula.press("Enter");
    await until(() => alert.textContent()).toContain("<img src=x");
    await formula.fill("exp(12 * i * r) / r");
    await formula.press("Enter");
    await expectField("exp(12 * i * r) / r from");
    await look(page, "wave");

    await press(page, "Coulomb");
    const choose = (name, text) =>
      page.getByLabel("Choose or drop").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
    await choose(`${MARKUP}.csv`, "x;y;q\n0;0;1,5\n1;1;-1\n2;0;1\n");
    await expectField(`${MARKUP}.csv: 1 / r from 3 charges`);
    await choose("torn.csv", "x,y,z,q\n0,0,0,1\n1,1,oops,1\n");
    await until(() => alert.textContent()).toMatch(/^torn.csv.*line 3/);
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "salt.pqr"));
      return transfer;
    }, PQR);
    await page.locator(".playground").dispatchEvent("drop", { dataTransfer });
    await expectField("salt.pqr: 1 / r from 2 charges");
    expect([await page.locator(".playground img").count(), await alert.textContent()]).toEqual([1, ""]);
  });

  test("shows the lists of a box that keys or a click choose", async () => {
    const page = await visit("playground/tree.html");
    const [canvas, status] = [page.locator(".playground canvas"), page.locator(".playground [role=status]")];
    const lengths = async () =>
      (await page.locator(".legend strong").allTextContents()).map((text) => Number.parseInt(text, 10));
    await canvas.waitFor();
    expect(Math.min(...(await lengths()))).toBeGreaterThan(0);
    await look(page, "tree");

    // In a full tree, a box in the middle has 9 near boxes and 27 far ones, and one at the edge 6 and 18.
    await page.getByLabel("Points").selectOption("An even cloud");
    await page.getByLabel("Most in a leaf").selectOption("100");
    const { width } = await canvas.boundingBox();
    await canvas.click({ position: { x: 0.45 * width, y: 0.45 * width } });
    expect(await lengths()).toEqual([9, 27, 0, 0]);
    for (let step = 0; step < 5; step++) await canvas.press("ArrowLeft");
    expect(await lengths()).toEqual([6, 18, 0, 0]);
    for (let step = 0; step < 4; step++) await press(page, "Parent");
    expect(await status.textContent()).toContain("level 0, with 3,000 of");
    await press(page, "Child");
    expect(await status.textContent()).toContain("level 1");
  });
});
