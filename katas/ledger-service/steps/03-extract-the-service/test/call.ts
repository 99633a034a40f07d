/** Calls a function that may or may not be async, so a test holds before and after it changes. */
export const call = async (work, ...args) => work(...args);
