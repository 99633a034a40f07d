import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Pull `run` up into `Importer`",
  reason: "The order of the steps is written once, and a subclass only fills the gaps.",
  refactoring: "Form Template Method",
  passes: [
    "imports from a source that writes only open, parse and close",
    "validates a new source's rows without being asked",
    "tidies a row before validating it",
    "does not run afterSave when the save fails",
    "closes the source when parsing fails",
    "does not close a source that never opened",
  ],
  hints: [
    "What does `run` need from its class, apart from the four steps?",
    "Move the warehouse field up first, and then `run`. Its `file` is now a `source`.",
    "`Importer` has `constructor(warehouse: Warehouse)`, and each subclass calls `super(warehouse)`.",
  ],
} satisfies Move;
