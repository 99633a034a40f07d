import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The mixins are added beside the two old models",
    refusedBy:
      "`Article` and `Comment` are built from `Timestamped` and `Validated`, and keep no copy of what those do.",
    edits: [
      {
        file: "index.ts",
        append: `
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
      if (errors.length > 0) throw new Error(\`Cannot save: \${errors.join(", ")}.\`);
      super.save(db);
    }
  };
`,
      },
    ],
  },
  {
    title: "The models extend the mixins, and keep their own `save` and `errors`",
    refusedBy: "`Article` and `Comment` declare their rules with `validates`.",
    edits: [
      {
        file: "index.ts",
        find: `  write(model: object): void;
}

export class Article {
  title: string;
  createdAt?: Date;
  updatedAt?: Date;

  constructor(title: string) {
    this.title = title;
  }

  errors(): string[] {
    const errors = [];
    if (this.title.trim() === "") errors.push("title is required");
    if (Array.from(this.title).length > 80) errors.push("title is too long");
    return errors;
  }

  save(db: Database): void {
    const errors = this.errors();
    if (errors.length > 0) throw new Error(\`Cannot save: \${errors.join(", ")}.\`);

`,
        replace: `  write(model: object): void;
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
      if (errors.length > 0) throw new Error(\`Cannot save: \${errors.join(", ")}.\`);
      super.save(db);
    }
  };

export class Article extends Validated(Timestamped(Model)) {
  title: string;

  constructor(title: string) {
    super();
    this.title = title;
  }

  override errors(): string[] {
    const errors = [];
    if (this.title.trim() === "") errors.push("title is required");
    if (Array.from(this.title).length > 80) errors.push("title is too long");
    return errors;
  }

  override save(db: Database): void {
    const errors = this.errors();
    if (errors.length > 0) throw new Error(\`Cannot save: \${errors.join(", ")}.\`);

`,
      },
      {
        file: "index.ts",
        find: `  }
}

export class Comment {
  text: string;
  createdAt?: Date;
  updatedAt?: Date;

  constructor(text: string) {
    this.text = text;
  }

  errors(): string[] {
    const errors = [];
    if (this.text.trim() === "") errors.push("text is required");
    return errors;
  }

  save(db: Database): void {
    const errors = this.errors();
    if (errors.length > 0) throw new Error(\`Cannot save: \${errors.join(", ")}.\`);

`,
        replace: `  }
}

export class Comment extends Validated(Timestamped(Model)) {
  text: string;

  constructor(text: string) {
    super();
    this.text = text;
  }

  override errors(): string[] {
    const errors = [];
    if (this.text.trim() === "") errors.push("text is required");
    return errors;
  }

  override save(db: Database): void {
    const errors = this.errors();
    if (errors.length > 0) throw new Error(\`Cannot save: \${errors.join(", ")}.\`);

`,
      },
    ],
  },
  {
    title: "One rule is declared, and the other stays in an `errors` that calls `super`",
    refusedBy: "`Article` and `Comment` declare their rules with `validates`.",
    from: "solution",
    edits: [
      {
        file: "models.ts",
        find: `    this.validates("title is too long", ({ title }) => Array.from(title).length <= 80);
`,
        replace: `  }

  override errors(): string[] {
    const errors = super.errors();
    if (Array.from(this.title).length > 80) errors.push("title is too long");
    return errors;
`,
      },
    ],
  },
] satisfies Shortcut[];
