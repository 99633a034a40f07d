export { memoize } from "./memoize.ts";
export { openPricing, type Sources } from "./pricing.ts";
