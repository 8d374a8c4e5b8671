import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
export const REPOSITORY = join(PACKAGE, "../../..");

/** The gathered sources, and the finished site. */
export const [SOURCES, SITE] = ["sources", "site"].map((name) => join(PACKAGE, "out", name));
