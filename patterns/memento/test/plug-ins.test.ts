import { expect, test, vi } from "vitest";
import { Guides } from "../src/plug-ins/guides.ts";
import { together } from "../src/plug-ins/together.ts";
import { Drawing, History } from "../src/refactored/index.ts";

const busy = new Error("The plug-in is busy");
const fail = () => {
  throw busy;
};
const plugIn = (restore) => ({ save: () => ({}), restore });

function edited(...others) {
  const [drawing, guides] = [new Drawing(), new Guides()];
  const history = new History(together(...others, drawing, guides));
  history.record();
  drawing.paint("navy");
  guides.add(100);
  return { history, look: () => [drawing.background, guides.heights] };
}

test("undo and checkpoints cover the drawing and its plug-in together", () => {
  const { history, look } = edited();
  history.checkpoint("aligned");

  history.undo();
  expect(look()).toEqual(["white", []]);
  history.goTo("aligned");
  expect(look()).toEqual(["navy", [100]]);
});

test("when a plug-in refuses, the drawing is put back and the undo can be tried again", () => {
  const drawing = new Drawing();
  const history = new History(together(drawing, plugIn(vi.fn().mockImplementationOnce(fail))));
  history.record();
  drawing.paint("navy");

  expect(() => history.undo()).toThrow(busy);
  expect(drawing.background).toBe("navy");
  history.undo();
  expect(drawing.background).toBe("white");
});

test("a rollback that fails reports both errors", () => {
  const { history } = edited(plugIn(vi.fn(fail).mockImplementationOnce(() => {})), plugIn(fail));

  expect(() => history.undo()).toThrow(expect.objectContaining({ errors: [busy, busy] }));
});

test("a group refuses another group's snapshot", () => {
  expect(() => together().restore(together().save())).toThrow("where it was saved");
});
