/** What a user's screen calls, and reads its errors from. */
export const screenFor = (proposal) => proposal;
