export interface Database {
  now(): Date;
  write(model: object): void;
}

/** Base class: the bottom layer, where every chain of `super.save` ends. */
export class Model {
  save(db: Database): void {
    db.write(this);
  }
}

// oxlint-disable-next-line typescript/no-explicit-any -- a mixin's base must take `any[]` (TS2545)
export type ModelClass = new (...args: any[]) => Model;
