export { type Article, draft } from "./article.ts";
export { type Clock, InvalidPublication, Publication, PublicationConflict } from "./publication.ts";
export { createApp } from "./routes.ts";
