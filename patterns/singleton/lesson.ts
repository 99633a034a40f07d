import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Singleton",
  category: "creational",
  order: 5,
  aliases: ["single-instance"],
  smells: [
    "every caller loads the same config and opens its own connection",
    "a costly set-up runs again on each call",
  ],
  wishes: ["share exactly one connection across a process", "open something only on first use"],
  related: ["dependency-injection", "memoization", "flyweight"],
  roles: [
    {
      role: "Singleton",
      playedBy: ["Printer"],
      note: "`Printer.instance` is the book's Instance operation",
    },
  ],
  hints: [
    "Both functions begin with the same line. Where could its result live between calls, and what would a second label find there while the first is still connecting?",
    "Put `connect(await loadConfig())` behind one accessor that both functions call. Store its promise before anything is awaited, and stop closing after each label.",
    "Keep a `static #instance: Promise<Printer> | undefined`, and fill it in `Printer.instance()` if it is empty. Empty it when the open rejects or the connection closes. `closePrinter` reads the field, not the accessor, and empties it at once; the next open waits for that close.",
  ],
  traps: [
    {
      title: "The printer is stored after the await",
      problem:
        "The field is filled only once the connection is open. Every label that arrives during the wait finds it empty and opens a connection of its own.",
      caughtBy: "opens one connection when the first labels arrive together",
      edits: [
        { file: "printer.ts", find: "static instance()", replace: "static async instance()" },
        {
          file: "printer.ts",
          find: "return (Printer.#instance = opening);",
          replace: "await opening;\n    return (Printer.#instance = opening);",
        },
      ],
    },
    {
      title: "A failed open is remembered for ever",
      problem:
        "A rejected promise stays in the field. The printer was unplugged for the first label, and every label fails until someone restarts the app.",
      caughtBy: "tries again for the next label after a failed open",
      edits: [
        { file: "printer.ts", find: "then(forget), forget)", replace: "then(forget), () => {})" },
      ],
    },
    {
      title: "The instance outlives its connection",
      problem:
        "Closing leaves the field filled, so the morning shift gets the connection that the evening shift closed.",
      caughtBy: "opens a new connection, with the latest config, after closePrinter",
      edits: [
        {
          file: "printer.ts",
          find: "(printer) => printer.#connection.closed.then(forget)",
          replace: "undefined",
        },
        {
          file: "printer.ts",
          find: "    Printer.#instance = undefined;\n    if",
          replace: "    if",
        },
      ],
    },
    {
      title: "Closing goes through the accessor",
      problem:
        "`instance()` opens what is not yet open. A bench that printed nothing all day connects, and wastes a label, only to disconnect.",
      caughtBy: "does not open a connection just to close it",
      edits: [
        {
          file: "printer.ts",
          find: "const current = Printer.#instance;",
          replace: "const current = Printer.instance();",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "Why does `Printer.instance()` read `PRINTER_CONFIG` itself, and not take the config as an argument?",
      answer:
        "Only the first call opens anything, so every later caller's argument would be silently ignored. If callers need to choose, they need more than one printer.",
    },
    {
      question: "The app moves label printing onto four worker threads. How many connections open?",
      answer:
        "Up to four. Each thread loads its own copy of the module, and so has its own `#instance`; so does each process, and each installed copy of a package. To keep one, let one thread own the printer and have the others send it messages.",
    },
  ],
} satisfies PatternLesson;
