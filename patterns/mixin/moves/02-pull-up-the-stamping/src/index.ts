import { type Database, Model } from "./model.ts";
import { TimestampedModel } from "./timestamped.ts";

export { type Database, Model };

export class Article extends TimestampedModel {
  title: string;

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
    super.save(db);
  }
}

export class Comment extends TimestampedModel {
  text: string;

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
    super.save(db);
  }
}
