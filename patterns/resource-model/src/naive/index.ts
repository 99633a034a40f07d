export { type Article, draft } from "./article.ts";
export * from "./routes.ts";
