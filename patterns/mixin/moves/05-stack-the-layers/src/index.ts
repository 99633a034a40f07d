import { type Database, Model } from "./model.ts";
import { Timestamped } from "./timestamped.ts";
import { Validated } from "./validated.ts";

export { type Database, Model, Timestamped, Validated };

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
}
