import { preview } from "vite";

/** The headers that make a page cross-origin isolated. */
export const ISOLATION = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/** Serves the files of a folder, as they are, to this machine alone. */
export async function serve(folder: string, headers: Readonly<Record<string, string>>, port = 0) {
  const server = await preview({
    ...({ root: folder, configFile: false, appType: "mpa", logLevel: "error" } as const),
    build: { outDir: "." },
    preview: { host: "127.0.0.1", port, headers },
  });
  return { url: server.resolvedUrls?.local[0] ?? "", close: () => server.close() };
}
