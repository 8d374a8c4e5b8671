// Gathers the site's sources. The manual is written to be read in the repository, so it links to READMEs and code. Each
// of those becomes a page too, at its own path, which keeps the links right wherever the site is hosted.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname, join, posix } from "node:path";

const PICTURES = [".png", ".svg"];
/** For the extensions that the highlighter does not know. */
const LANGUAGES: Readonly<Record<string, string>> = { "": "text", geo: "text", mjs: "js" };

/** Code, which is left as it is, or the target of a link. */
const CODE_OR_LINK = /^```[\s\S]*?^```|`[^`\n]*`|\]\((?![a-z]+:|#|\/)([^)#\s]+)(#[^)]*)?\)/gm;

/** Fills `into` from the site's own pages, the manual, and all that they link to. A dead link is left for VitePress to report. */
export function gatherPages(repository: string, own: string, into: string): void {
  cpSync(own, into, { recursive: true });
  const pagesIn = (folder: string) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".md"));
  const wanted = new Set([...pagesIn(own), ...pagesIn(join(repository, "docs")).map((path) => `docs/${path}`)]);

  for (const path of wanted) {
    const source = join(existsSync(join(own, path)) ? own : repository, path);
    const write = (page: string, text: string) => {
      mkdirSync(dirname(join(into, page)), { recursive: true });
      writeFileSync(join(into, page), text);
    };
    const follow = (match: string, link: string | undefined, anchor = "") => {
      const target = link && posix.join(posix.dirname(path), link);
      if (!target || !existsSync(join(repository, target))) return match;
      const file = statSync(join(repository, target)).isDirectory() ? posix.join(target, "README.md") : target;
      if (!existsSync(join(repository, file))) return match;
      wanted.add(file);
      const page = [".md", ...PICTURES].includes(extname(file)) ? file : pageFor(file);
      return `](./${posix.relative(posix.dirname(path), page)}${anchor})`;
    };
    if (PICTURES.includes(extname(path))) cpSync(source, join(into, path));
    else if (path.endsWith(".md")) write(path, readFileSync(source, "utf8").replace(CODE_OR_LINK, follow));
    else write(pageFor(path), codePage(path, readFileSync(source, "utf8")));
  }
}

const pageFor = (file: string) => `${file.replace(/\.(\w+)$/, "-$1")}.md`;

function codePage(path: string, code: string): string {
  const extension = extname(path).slice(1);
  const [fence, language] = ["````", LANGUAGES[extension] ?? extension];
  const settings = "---\naside: false\nsearch: false\n---";
  return [settings, `# ${posix.basename(path)}`, `\`${path}\``, `${fence}${language}\n${code}${fence}\n`].join("\n\n");
}
