import { type Database, Model } from "./model.ts";

export { type Database, Model };

export class Article extends Model {
  title: string;
  createdAt?: Date;
  updatedAt?: Date;

  constructor(title: string) {
    super();
    this.title = title;
  }

  errors(): string[] {
    const errors = [];
    if (this.title.trim() === "") errors.push("title is required");
    if (Array.from(this.title).length > 80) errors.push("title is too long");
    return errors;
  }

  override save(db: Database): void {
    const errors = this.errors();
    if (errors.length > 0) throw new Error(`Cannot save: ${errors.join(", ")}.`);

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
}

export class Comment extends Model {
  text: string;
  createdAt?: Date;
  updatedAt?: Date;

  constructor(text: string) {
    super();
    this.text = text;
  }

  errors(): string[] {
    const errors = [];
    if (this.text.trim() === "") errors.push("text is required");
    return errors;
  }

  override save(db: Database): void {
    const errors = this.errors();
    if (errors.length > 0) throw new Error(`Cannot save: ${errors.join(", ")}.`);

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
}
