export * from "./errors.ts";
export { postPayment, type Reply } from "./http.ts";
export { failure, type Result, success } from "./result.ts";
export { type CardStore, spend } from "./spend.ts";
