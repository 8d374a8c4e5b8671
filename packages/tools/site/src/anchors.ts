// VitePress checks that a linked page exists, but not the place in it.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Each link of a built site to a file or an anchor that is not there, with the page that has it. */
export function deadLinks(site: string, base: string): string[] {
  const pages = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".html"));
  const texts = new Map(pages.map((page) => [page, readFileSync(join(site, page), "utf8")]));
  return [...texts].flatMap(([page, text]) =>
    [...text.matchAll(/<a [^>]*?href="(?![a-z]+:)([^"]+)"/g)].flatMap(([, link]) => {
      const { pathname, hash } = new URL(link, `file://${base}${page}`);
      const target = decodeURIComponent(pathname.slice(base.length)).replace(/(^|\/)$/, "$1index.html");
      const isThere = hash
        ? texts.get(target)?.includes(`id="${decodeURIComponent(hash.slice(1))}"`)
        : existsSync(join(site, target));
      return isThere ? [] : `${page} links to ${link}`;
    }),
  );
}
