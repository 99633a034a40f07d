import { describe, expect, test } from "vitest";
import { seat } from "./support/seat.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { ChatRoom }) => {
  function setUp() {
    const room = new ChatRoom();
    return { room, ada: seat(room, "Ada"), ben: seat(room, "Ben"), cy: seat(room, "Cy") };
  }

  test("shows each message once to everyone else, whoever joined first", () => {
    const { ada, ben, cy } = setUp();
    ada.send("hello");
    cy.send("hi");

    expect(ben.seen).toEqual(["Ada: hello", "Cy: hi"]);
    expect(ada.seen).toContain("Cy: hi");
    expect(cy.seen).toContain("Ada: hello");
  });

  test("does not show senders their own message", () => {
    const { ada } = setUp();
    ada.send("hello");

    expect(ada.seen).toEqual([]);
  });

  test("shows nothing more to a member who has left", () => {
    const { ada, ben, cy } = setUp();
    ben.leave();
    ada.send("hello");

    expect([ben.seen, cy.seen]).toEqual([[], ["Ada: hello"]]);
  });

  test("skips a member who leaves while a message is on its way", () => {
    const { room, ada } = setUp();
    seat(room, "Di", () => eve.leave());
    const eve = seat(room, "Eve");
    ada.send("hello");

    expect(eve.seen).toEqual([]);
  });

  test("does not show a newcomer the message that was already on its way", () => {
    const { room, ada } = setUp();
    let eve;
    seat(room, "Di", () => (eve = seat(room, "Eve")));
    ada.send("hello");

    expect(eve.seen).toEqual([]);
  });

  test("refuses a message from a member who has left", () => {
    const { ada, ben } = setUp();
    ada.leave();

    expect(() => ada.send("hello")).toThrow("Ada has left");
    expect(ben.seen).toEqual([]);
  });

  test("refuses a name that is in use", () => {
    expect(() => seat(setUp().room, "Ben")).toThrow("Ben is already here");
  });

  test("frees a name on leaving, and gives the old member no hold on the new one", () => {
    const { room, ada, ben } = setUp();
    ben.leave();
    const newBen = seat(room, "Ben");
    ben.leave();
    ada.send("hello");

    expect(newBen.seen).toEqual(["Ada: hello"]);
    expect(() => ben.send("still me")).toThrow("Ben has left");
  });

  test("keeps rooms apart", () => {
    const { ben } = setUp();
    setUp().ada.send("hello");

    expect(ben.seen).toEqual([]);
  });

  test("does not hold up one room's message for a delivery in another", () => {
    const [support, ops] = [new ChatRoom(), new ChatRoom()];
    const [pager, cy] = [seat(ops, "pager"), seat(ops, "Cy")];
    let seenOnReturn;
    seat(support, "Ben", ({ text }) => {
      pager.send(text);
      seenOnReturn = [...cy.seen];
    });
    seat(support, "Ada").send("site down");

    expect(seenOnReturn).toEqual(["pager: site down"]);
  });
});
