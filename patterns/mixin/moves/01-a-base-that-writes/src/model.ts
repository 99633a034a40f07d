/** Any result but a promise. Plain `void` accepts an async function, whose failure nobody sees. */
type NotAsync = void | null | boolean | number | bigint | string | (object & { then?: never });

export interface Database {
  now(): Date;
  write(model: object): NotAsync;
}

/** Base class: the bottom layer, where every chain of `super.save` ends. */
export class Model {
  save(db: Database): NotAsync {
    db.write(this);
  }
}
