export { AsyncResult, attempt } from "./async-result.ts";
export { type RemoteCards, spend } from "./spend.ts";
