import type { Database, ModelClass } from "./model.ts";

/** Mixin: takes a class, and returns a subclass that records when it was saved. */
export function Timestamped<Base extends ModelClass>(base: Base) {
  return class extends base {
    // Without `declare`, these fields would erase what the base's constructor has loaded.
    declare createdAt?: Date;
    declare updatedAt?: Date;

    override save(db: Database): void {
      const { createdAt, updatedAt } = this;
      this.updatedAt = db.now();
      this.createdAt ??= this.updatedAt;
      try {
        super.save(db);
      } catch (error) {
        Object.assign(this, { createdAt, updatedAt });
        throw error;
      }
    }
  };
}
