/** Lower than the command's, since a phone ends a page that grows to a gigabyte. */
export const MEMORY_BYTES = 256 * 1024 ** 2;

/** For one question to the type checker. The first also reads every package's types. */
export const TYPE_CHECK_SECONDS = 20;
