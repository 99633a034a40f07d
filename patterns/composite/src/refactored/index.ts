export type { Entry } from "./entry.ts";
export { Folder } from "./folder.ts";
export { StoredFile } from "./stored-file.ts";
