import { Model } from "./model.ts";
import { Timestamped } from "./timestamped.ts";
import { Validated } from "./validated.ts";

export class Article extends Validated(Timestamped(Model)) {
  static {
    this.validates("title is required", ({ title }) => title.trim() !== "");
    this.validates("title is too long", ({ title }) => Array.from(title).length <= 80);
  }

  title: string;

  constructor(title: string) {
    super();
    this.title = title;
  }
}

export class Comment extends Validated(Timestamped(Model)) {
  static {
    this.validates("text is required", ({ text }) => text.trim() !== "");
  }

  text: string;

  constructor(text: string) {
    super();
    this.text = text;
  }
}
