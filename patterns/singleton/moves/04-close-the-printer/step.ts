import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Close the printer",
  reason: "Whoever keeps the only instance must also offer a way to end it.",
  hints: [
    "The connection's own `close` finishes the labels that it has been given. How do you reach it without opening one?",
    "Read the field, not the accessor, and empty it at once. A label that is waiting must reach `print` before you call `close`, so let both wait on the very same promise.",
    "`const current = Printer.#instance; Printer.#instance = undefined; await current?.then((printer) => printer.#connection.close(), () => {});`. Ours also keeps that promise, so that the next open waits for it.",
  ],
} satisfies Move;
