// A peer that sums every pair, written from docs/benchmark.md alone. Its argument picks a way to misbehave.
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exactLaplace } from "@farfield/testing";

const { env } = process;
const quirk = process.argv[2] ?? "honest";
const path = (file) => join(env.FARFIELD_BENCH_FOLDER, file);
const read = (name) => new Float64Array(new Uint8Array(readFileSync(path(`${name}.f64`))).buffer);

function finish(report) {
  writeFileSync(path("report.json"), JSON.stringify({ name: quirk, ...report }));
  process.exit(0);
}

if (quirk === "crashing") throw new Error("out of luck");
if (quirk === "silent") process.exit(0);
if (quirk === "idle") finish({ seconds: 1 });
if (quirk === "partial" && env.FARFIELD_BENCH_MODE === "repeat") finish({ unsupported: "no plans" });

const cacheState = readdirSync(env.FARFIELD_CACHE_DIR).length === 0 ? "empty" : "warm";
appendFileSync(join(env.FARFIELD_CACHE_DIR, "operators"), "");

const sources = read("sources");
const sums = exactLaplace({
  dimension: env.FARFIELD_BENCH_KERNEL === "laplace2d" ? 2 : 3,
  sources,
  charges: read(quirk === "stale" ? "charges-warm-up" : "charges"),
  targets: sources,
  outputs: quirk === "partial" ? ["gradient"] : ["potential", "gradient"],
});
for (const [name, values] of Object.entries(sums)) {
  if (quirk === "nan") values.fill(Number.NaN);
  writeFileSync(path(`${name}.f64`), quirk === "short" ? values.subarray(1) : values);
}

// The figures are made up, so that tests can predict the tables.
const points = Number(env.FARFIELD_BENCH_POINTS);
finish({
  seconds: points / 100,
  peakBytes: (points + 100) * 1e6,
  settings: `${env.FARFIELD_BENCH_MODE} ${cacheState} ${env.OMP_NUM_THREADS} ${env.FARFIELD_BENCH_TOLERANCE}`,
});
