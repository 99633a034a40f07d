import { StoreWrapper } from "./store-wrapper.ts";

/** Concrete decorator: overrides the one method it cares about. `super` calls the inner store. */
export class ValidatingStore extends StoreWrapper {
  override async save(id: string, text: string): Promise<void> {
    if (text.trim() === "") throw new Error(`Document ${id} is blank.`);
    await super.save(id, text);
  }
}
