/** A lesson is missing or malformed. The message names the cause and the fix. */
export class LessonError extends Error {
  override name = "LessonError";
}
