import { describe, expect, test } from "vitest";
import { seat } from "./support/seat.ts";
import { changedVersions } from "./versions.ts";

const on = (cue, reply) => (message) => (message.text === cue ? reply : undefined);

describe.each(changedVersions)("%s: change request", (_version, { ChatRoom }) => {
  test("hides a muted speaker from that listener only, and in one direction", () => {
    const room = new ChatRoom();
    const [ada, ben, cy] = [seat(room, "Ada"), seat(room, "Ben"), seat(room, "Cy")];
    room.mute("Ben", "Ada");
    ada.send("one");
    ben.send("two");

    expect(ada.seen).toEqual(["Ben: two"]);
    expect(ben.seen).toEqual([]);
    expect(cy.seen).toEqual(["Ada: one", "Ben: two"]);
  });

  test("lifts one mute and keeps the listener's others", () => {
    const room = new ChatRoom();
    const [ada, ben, cy] = [seat(room, "Ada"), seat(room, "Ben"), seat(room, "Cy")];
    room.mute("Ben", "Ada");
    room.mute("Ben", "Cy");
    room.unmute("Ben", "Cy");
    ada.send("one");
    cy.send("two");

    expect(ben.seen).toEqual(["Cy: two"]);
  });

  test("keeps a mute when both people leave and come back", () => {
    const room = new ChatRoom();
    const both = [seat(room, "Ada"), seat(room, "Ben")];
    room.mute("Ben", "Ada");
    for (const member of both) member.leave();
    const ben = seat(room, "Ben");
    seat(room, "Ada").send("it's me again");

    expect(ben.seen).toEqual([]);
  });

  test("posts a bot's answer under its name, and nothing when it has none", () => {
    const room = new ChatRoom();
    const ada = seat(room, "Ada");
    room.addBot("bot", ({ from, text }) => (text === "/hi" ? `hi ${from}` : undefined));
    ada.send("morning");
    ada.send("/hi");

    expect(ada.seen).toEqual(["bot: hi Ada"]);
  });

  test("mutes a bot like anyone else", () => {
    const room = new ChatRoom();
    const ben = seat(room, "Ben");
    room.addBot("bot", on("/status", "up"));
    room.mute("Ben", "bot");
    seat(room, "Ada").send("/status");

    expect(ben.seen).toEqual(["Ada: /status"]);
  });

  test("never lets a bot hear another bot", () => {
    const room = new ChatRoom();
    const ada = seat(room, "Ada");
    room.addBot("first", on("/go", "ping"));
    room.addBot("second", on("ping", "pong"));
    ada.send("/go");

    expect(ada.seen).toEqual(["first: ping"]);
  });

  test("shows everyone the question before the bot's answer", () => {
    const room = new ChatRoom();
    const early = seat(room, "Ben");
    room.addBot("bot", on("/status", "up"));
    const late = seat(room, "Cy");
    seat(room, "Ada").send("/status");

    expect(early.seen).toEqual(["Ada: /status", "bot: up"]);
    expect(late.seen).toEqual(["Ada: /status", "bot: up"]);
  });

  test("shows everyone the question before a member's automatic reply", () => {
    const room = new ChatRoom();
    const ben = seat(room, "Ben", ({ from }) => from === "Ada" && ben.send("away until Monday"));
    const cy = seat(room, "Cy");
    seat(room, "Ada").send("lunch?");

    expect(cy.seen).toEqual(["Ada: lunch?", "Ben: away until Monday"]);
  });

  test("delivers to the rest when a bot throws, tells the sender, and keeps working", () => {
    const room = new ChatRoom();
    room.addBot("bot", ({ text }) => {
      if (text === "/crash") throw new Error("bot bug");
    });
    const [ada, ben] = [seat(room, "Ada"), seat(room, "Ben")];

    expect(() => ada.send("/crash")).toThrow(Error);
    expect(ben.seen).toEqual(["Ada: /crash"]);
    ada.send("oops");
    expect(ben.seen).toEqual(["Ada: /crash", "Ada: oops"]);
  });
});
