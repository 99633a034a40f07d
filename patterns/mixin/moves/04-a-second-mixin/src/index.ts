import { type Database, Model } from "./model.ts";
import { Timestamped } from "./timestamped.ts";

export { type Database, Model, Timestamped };
export { Validated } from "./validated.ts";

export class Article extends Timestamped(Model) {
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

export class Comment extends Timestamped(Model) {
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
