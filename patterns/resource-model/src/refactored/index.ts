export { type Article, draft } from "./article.ts";
export { type Clock, InvalidPublication, Publication, PublicationConflict } from "./publication.ts";
export { createReaderApp } from "./reader-routes.ts";
export { createApp } from "./routes.ts";
