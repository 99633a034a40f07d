import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { hrefOf, proseRoute, sourceRoute } from "../routes.ts";

const LESSON = /^((?:patterns|katas)\/[^/]+)(?:\/README\.md)?$/;
const STEP = /^((?:patterns|katas)\/[^/]+)\/(?:steps|moves)\/\d+-([^/]+)(?:\/brief\.md)?$/;

export function isOutside(href: string): boolean {
  return /^([a-z][a-z0-9+.-]*:|\/\/)/i.test(href);
}

/** Turns a link that works on a git host into one that works on the site. */
export class Links {
  readonly #root: string;
  /** The other files and folders of the repository that something links to. Each needs a page. */
  readonly sources = new Set<string>();

  constructor(root: string) {
    this.#root = root;
  }

  /** `file` holds the link, and is given from the repository's root. */
  resolve(href: string, file: string): string {
    if (isOutside(href) || href.startsWith("#")) return href;
    const [target = "", anchor] = href.split("#");
    const route = target.startsWith("/")
      ? proseRoute(target.slice(1))
      : this.#routeOf(posix.join(posix.dirname(file), target).replace(/\/$/, ""));
    return hrefOf(route) + (anchor ? `#${anchor}` : "");
  }

  #routeOf(path: string): string {
    if (path === "README.md" || path === ".") return "/";
    if (LESSON.test(path)) return path.replace(LESSON, "/$1");
    if (STEP.test(path)) return path.replace(STEP, "/$1/$2");
    if (/^docs\/[^.]*(\.md)?$/.test(path)) {
      const hasIndex = existsSync(join(this.#root, path, "index.md"));
      return proseRoute(path.slice("docs/".length) + (hasIndex ? "/" : ""));
    }
    // A file that is missing, or outside the course, gets no page, and so the link is found dead.
    if (!path.startsWith("..") && existsSync(join(this.#root, path))) this.sources.add(path);
    return sourceRoute(path);
  }
}
