import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
);
const executablePath = process.env.FARFIELD_CHROMIUM ?? onPath.find((path) => existsSync(path));

const FLAGS = [
  "--enable-unsafe-webgpu",
  "--use-webgpu-adapter=swiftshader",
  // The browser reaches nothing but the tests' own servers.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

let browser = null;
beforeAll(async () => {
  if (!executablePath) throw new Error("These tests need Chromium; install it, or name it in FARFIELD_CHROMIUM.");
  browser = await chromium.launch({ executablePath, args: FLAGS });
});
afterAll(() => browser?.close());

/** A page for one test, which fails if the page throws or logs an error that is not `allowed`. */
export async function open(url, { allowed = /favicon/, ...options } = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 }, ...options });
  page.setDefaultTimeout(120_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on(
    "console",
    (message) => message.type() === "error" && errors.push(`${message.text()} ${message.location().url}`),
  );
  onTestFinished(async () => {
    await page.close();
    expect(errors.filter((error) => !allowed.test(error))).toEqual([]);
  });
  await page.goto(url);
  return page;
}
