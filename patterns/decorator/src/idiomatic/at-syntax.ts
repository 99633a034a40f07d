import { BucketStore, type Store } from "../refactored/index.ts";

/** Runs once, when the class is defined, and returns the method that takes the place of `save`. */
function validated(save: Store["save"], _context: ClassMethodDecoratorContext) {
  return async function (this: Store, id: string, text: string): Promise<void> {
    if (text.trim() === "") throw new Error(`Document ${id} is blank.`);
    await save.call(this, id, text);
  };
}

export class StrictStore extends BucketStore {
  @validated
  override save(id: string, text: string): Promise<void> {
    return super.save(id, text);
  }
}
