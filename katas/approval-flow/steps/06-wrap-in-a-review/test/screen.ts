import { Review } from "../src/index.ts";

/** What a user's screen calls, and reads its errors from. */
export const screenFor = (proposal) => new Review(proposal);
