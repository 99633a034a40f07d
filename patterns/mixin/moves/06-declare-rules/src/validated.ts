import type { Database, Model, ModelClass } from "./model.ts";

interface Rule {
  readonly message: string;
  holds(model: Model): boolean;
}

const declared = new WeakMap<object, readonly Rule[]>();

/** Mixin: refuses to save a model that has errors. */
export function Validated<Base extends ModelClass>(base: Base) {
  return class extends base {
    static validates<Self extends Model>(
      this: new (...args: never[]) => Self,
      message: string,
      holds: (model: Self) => boolean,
    ): void {
      declared.set(this, [...(declared.get(this) ?? []), { message, holds }]);
    }

    errors(): string[] {
      const broken = (declared.get(this.constructor) ?? []).filter((rule) => !rule.holds(this));
      return broken.map((rule) => rule.message);
    }

    override save(db: Database): void {
      const errors = this.errors();
      if (errors.length > 0) throw new Error(`Cannot save: ${errors.join(", ")}.`);
      super.save(db);
    }
  };
}
