import { hasMoves, type LessonSummary, type Step } from "@pattern-katas/lesson";

export function lessonRoute({ kind, id }: Pick<LessonSummary, "kind" | "id">): string {
  return `/${kind}s/${id}`;
}

export function stepRoute(kata: LessonSummary, step: Step): string {
  return `${lessonRoute(kata)}/${step.slug}`;
}

/** The workbench. A pattern opens on its moves, unless `as` says otherwise. */
export function practiseHref(lesson: LessonSummary, as: "moves" | "challenge" = "moves"): string {
  return `/practise/${lesson.id}.html${as === "moves" && hasMoves(lesson) ? "?guided" : ""}`;
}

/** `path` is from `docs/`. */
export function proseRoute(path: string): string {
  return `/${path.replace(/(^|\/)index\.md$/, "$1").replace(/\.md$/, "")}`;
}

/** The page that shows a file of the repository. */
export function sourceRoute(path: string): string {
  return `/source/${path.replace(/[^\w/-]/g, "_")}`;
}

/** The extension stays, so that any static file server will do. */
export function hrefOf(route: string): string {
  return route.endsWith("/") || route.endsWith(".html") ? route : `${route}.html`;
}
