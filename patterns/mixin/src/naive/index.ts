export interface Database {
  now(): Date;
  write(model: object): void;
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
    if (errors.length > 0) throw new Error(`Cannot save: ${errors.join(", ")}.`);

    const { createdAt, updatedAt } = this;
    this.updatedAt = db.now();
    this.createdAt ??= this.updatedAt;
    try {
      db.write(this);
    } catch (error) {
      Object.assign(this, { createdAt, updatedAt });
      throw error;
    }
  }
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
    if (errors.length > 0) throw new Error(`Cannot save: ${errors.join(", ")}.`);

    const { createdAt, updatedAt } = this;
    this.updatedAt = db.now();
    this.createdAt ??= this.updatedAt;
    try {
      db.write(this);
    } catch (error) {
      Object.assign(this, { createdAt, updatedAt });
      throw error;
    }
  }
}
