export { type Article, draft } from "./article.ts";
export { type Clock, Publication } from "./publication.ts";
export { createApp } from "./routes.ts";
