export { combine } from "./combine.ts";
export { type Directory, openDirectory } from "./directory.ts";
