export { type Database, Model, type ModelClass } from "./model.ts";
export { Article, Comment } from "./models.ts";
export { Timestamped } from "./timestamped.ts";
export { Validated } from "./validated.ts";
