import * as naive from "./naive/index.ts";
import { Guides } from "./plug-ins/guides.ts";
import { together } from "./plug-ins/together.ts";
import { Drawing, History } from "./refactored/index.ts";

function tryToMoveLogo(when: string, drawing: Pick<Drawing, "move">) {
  try {
    drawing.move("logo", 40, 40);
    console.log(`  ${when.padEnd(20)} the logo moves`);
  } catch {
    console.log(`  ${when.padEnd(20)} the logo is locked`);
  }
}

/** The naive drawing, with locks added and its history left as it was. */
class WithLocks extends naive.Drawing {
  readonly #locked = new Set<string>();

  lock(name: string): void {
    this.#locked.add(name);
  }

  override move(name: string, x: number, y: number): void {
    if (this.#locked.has(name)) throw new Error(`"${name}" is locked.`);
    super.move(name, x, y);
  }
}

console.log("The naive history undoes only the fields that it was told about:");
const old = new WithLocks();
const oldHistory = new naive.History(old);
old.add("logo", 0, 0);
oldHistory.record();
old.lock("logo");
oldHistory.undo();
tryToMoveLogo("lock, then undo", old);

console.log("\nThe refactored one has never heard of locks either:");
const drawing = new Drawing();
const history = new History(drawing);
drawing.add("logo", 0, 0);
history.record();
drawing.lock("logo");
history.checkpoint("approved");
history.undo();
tryToMoveLogo("lock, then undo", drawing);
history.goTo("approved");
tryToMoveLogo('go to "approved"', drawing);

console.log("\nOne history for the drawing and a plug-in:");
const guides = new Guides();
const shared = new History(together(drawing, guides));
const show = (when: string) =>
  console.log(`  ${when.padEnd(20)} ${drawing.background}, guides: ${guides.heights.length}`);
shared.record();
drawing.paint("navy");
guides.add(100);
show("paint, add a guide");
shared.undo();
show("undo");

console.log("\nAll that it can see of a snapshot:", drawing.save());
