export * from "./till.ts";
