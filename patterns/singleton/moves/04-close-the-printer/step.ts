import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Close the printer",
  reason: "Whoever keeps the only instance must also offer a way to end it.",
  finished: ["src/index.ts"],
  passes: [
    "finishes a label that was already sent before closePrinter resolves",
    "opens a new connection, with the latest config, after closePrinter",
    "does not open a connection just to close it",
  ],
  hints: [
    "The connection's own `close` finishes the labels that it has been given. How do you reach it without opening one?",
    "Read the field, not the accessor, and empty it at once. A label that is waiting must reach `print` before you call `close`, so let both wait on the very same promise.",
    "`const current = Printer.#instance; Printer.#instance = undefined; await current?.then((printer) => printer.#connection.close(), () => {});`.",
  ],
} satisfies Move;
