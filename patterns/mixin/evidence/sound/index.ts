export interface Database {
  now(): Date;
  write(model: object): void;
}

export class Model {
  save(db: Database): void {
    db.write(this);
  }
}

// oxlint-disable-next-line typescript/no-explicit-any -- TypeScript requires this of a mixin's base.
type ModelClass = new (...args: any[]) => Model;

export const Timestamped = <Base extends ModelClass>(base: Base) =>
  class extends base {
    createdAt?: Date;
    updatedAt?: Date;

    override save(db: Database): void {
      const before = { createdAt: this.createdAt, updatedAt: this.updatedAt };
      this.updatedAt = db.now();
      this.createdAt ??= this.updatedAt;
      try {
        super.save(db);
      } catch (error) {
        Object.assign(this, before);
        throw error;
      }
    }
  };

const checks: ((model: Model) => string[])[] = [];

export const Validated = <Base extends ModelClass>(base: Base) =>
  class extends base {
    static validates<M>(
      this: new (...args: never[]) => M,
      message: string,
      holds: (model: M) => boolean,
    ): void {
      checks.push((model) => (model instanceof this && !holds(model) ? [message] : []));
    }

    errors(): string[] {
      return checks.flatMap((check) => check(this));
    }

    override save(db: Database): void {
      const errors = this.errors();
      if (errors.length > 0) throw new Error(`Cannot save: ${errors.join(", ")}.`);
      super.save(db);
    }
  };

export class Article extends Validated(Timestamped(Model)) {
  constructor(public title: string) {
    super();
  }
}
Article.validates("title is required", ({ title }) => title.trim() !== "");
Article.validates("title is too long", ({ title }) => Array.from(title).length <= 80);

export class Comment extends Validated(Timestamped(Model)) {
  constructor(public text: string) {
    super();
  }
}
Comment.validates("text is required", ({ text }) => text.trim() !== "");
