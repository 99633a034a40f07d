import type { Database, ModelClass } from "./model.ts";

/** Mixin: refuses to save a model that has errors. */
export function Validated<Base extends ModelClass>(base: Base) {
  return class extends base {
    errors(): string[] {
      return [];
    }

    override save(db: Database): void {
      const errors = this.errors();
      if (errors.length > 0) throw new Error(`Cannot save: ${errors.join(", ")}.`);
      super.save(db);
    }
  };
}
