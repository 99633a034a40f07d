import { processError } from "vitest/internal/browser";
import { process } from "../node/process.ts";

/** A list that grows with each error that nothing catches, not even a listener on `process`. */
export function catchStrayErrors(): unknown[] {
  const errors: unknown[] = [];
  addEventListener("error", (event) => {
    event.preventDefault();
    if (!process.emit("uncaughtException", event.error)) errors.push(processError(event.error));
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    const isHandled = process.emit("unhandledRejection", event.reason, event.promise);
    if (!isHandled) errors.push(processError(event.reason));
  });
  return errors;
}
