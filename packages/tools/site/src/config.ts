import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { DefaultTheme, UserConfig } from "vitepress";
import { REPOSITORY } from "./folders.js";

/** Every page of the manual, by section. */
const MANUAL = {
  Start: ["getting-started", "packages", "examples", "from-fmm3d"],
  Sums: ["evaluating", "kernels", "wave-kernels", "formulas", "boundaries", "accuracy", "limits", "errors"],
  Surfaces: ["meshes", "boundary-elements", "capacitance", "eeg", "acoustics", "adaptation", "smoothing"],
  Volumes: ["volumes", "stokes-flow", "tetrahedra"],
  Geophysics: ["gravity", "terrain", "elastic-waves"],
  Flows: ["vortices", "vortex-flows", "bubbles"],
  "Sound in time": ["transient", "marching", "liners", "flow-noise"],
  "Where it runs": ["backends", "browser", "webgpu", "mpi"],
  Tools: ["command", "file-formats", "d3-force", "monte-carlo", "solvers", "plots", "special-functions"],
  Inside: ["architecture", "schemes", "writing-a-scheme", "performance", "benchmark", "validation", "development"],
};

const PLAYGROUND = { galaxies: "Two galaxies", field: "A field from a formula", tree: "Near and far" };

function manual(): DefaultTheme.SidebarItem[] {
  const docs = join(REPOSITORY, "docs");
  const listed = Object.values(MANUAL).flat();
  const missing = readdirSync(docs).filter((file) => file.endsWith(".md") && !listed.includes(file.slice(0, -3)));
  if (missing.length > 0)
    throw new Error(`docs/${missing[0]} is in no section; add it to MANUAL in the site's config.ts.`);
  const titleOf = (name: string) => /^# (.*)/.exec(readFileSync(join(docs, `${name}.md`), "utf8"))?.[1] ?? name;
  return Object.entries(MANUAL).map(([text, names]) => ({
    text,
    items: names.map((name) => ({ text: titleOf(name), link: `/docs/${name}` })),
  }));
}

function reference(): DefaultTheme.SidebarItem[] {
  const pages = readdirSync(join(REPOSITORY, "docs/api/@farfield"), { recursive: true, encoding: "utf8" });
  const paths = pages.filter((page) => page.endsWith(".md")).map((page) => page.slice(0, -3));
  // A package with several entry points has its main one in README, and only a list of them in index.
  const items = paths
    .filter((path) => !path.endsWith("/index"))
    .map((path) => ({ text: path.replace(/\/README$/, ""), link: `/docs/api/@farfield/${path}` }));
  return [{ text: "@farfield/", items: items.sort((a, b) => a.text.localeCompare(b.text)) }];
}

/** The anchors that GitHub gives headings, so that one link works in both places. */
export const anchorOf = (heading: string): string =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s_-]/gu, "")
    .replace(/\s/g, "-");

/** `FARFIELD_SITE_BASE` is the path that the site is served under. */
const base = process.env.FARFIELD_SITE_BASE ?? "/";

export const config = (): UserConfig<DefaultTheme.Config> => ({
  title: "Farfield",
  description: "Fast multipole methods for JavaScript",
  base,
  head: [["link", { rel: "icon", href: `${base}icon.svg` }]],
  markdown: { anchor: { slugify: anchorOf }, attrs: { disable: true } },
  themeConfig: {
    logo: "/icon.svg",
    nav: [
      { text: "Manual", link: "/docs/getting-started", activeMatch: "^/(docs/(?!api)|examples)" },
      { text: "Playground", link: "/playground/galaxies", activeMatch: "^/playground/" },
      { text: "API", link: "/docs/api/", activeMatch: "^/docs/api/" },
    ],
    sidebar: {
      "/docs/api/": reference(),
      "/playground/": Object.entries(PLAYGROUND).map(([name, text]) => ({ text, link: `/playground/${name}` })),
      "/": manual(),
    },
    outline: [2, 3],
    search: { provider: "local" },
  },
  // The search index and the field viewer's plotting library are large, and load only when they are used.
  vite: { worker: { format: "es" }, build: { target: "es2022", chunkSizeWarningLimit: 2000 } },
});
