import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give the models a base that only writes",
  reason: "`super.save(db)` is the joint where layers will go.",
  refactoring: "Extract Superclass",
  hints: [
    "Which job does every model need?",
    "Move `db.write(this)` into a new base class. The two `save` methods now override its `save`.",
    "`export class Model { save(db: Database): void { db.write(this); } }`. Each constructor begins with `super();`.",
  ],
} satisfies Move;
