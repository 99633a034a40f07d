import fc from "fast-check";
import { expect, test } from "vitest";
import { ChatRoom } from "../src/refactored/index.ts";
import { seat } from "./support/seat.ts";

test("whoever replies to whom, everyone sees the others' messages in the order sent", () => {
  // Each member's number is how many messages they will reply to.
  const law = fc.property(fc.array(fc.nat(3), { minLength: 1, maxLength: 5 }), (replies) => {
    const room = new ChatRoom();
    const sent: string[] = [];
    const say = (index) => {
      const text = `message ${sent.length}`;
      sent.push(`${index}: ${text}`);
      members[index].send(text);
    };
    const members = replies.map((left, index) =>
      seat(room, String(index), () => {
        if (left-- > 0) say(index);
      }),
    );
    say(0);

    for (const [index, { seen }] of members.entries()) {
      expect(seen).toEqual(sent.filter((line) => !line.startsWith(`${index}:`)));
    }
  });
  fc.assert(law, { seed: 8, numRuns: 50 });
});

test("lets a recipient finish with one message before it is given the next", () => {
  const room = new ChatRoom();
  const events: string[] = [];
  const ben = seat(room, "Ben", () => {
    ben.send("away");
    events.push("Ben is done");
  });
  seat(room, "Ada", () => events.push("Ada hears")).send("lunch?");

  expect(events).toEqual(["Ben is done", "Ada hears"]);
});

test("reports every recipient's failure, and says that the message went out", () => {
  const room = new ChatRoom();
  const errors = [new Error("first"), new Error("second")];
  for (const error of errors) {
    room.addBot(error.message, () => {
      throw error;
    });
  }

  expect(() => seat(room, "Ada").send("hello")).toThrow(
    expect.objectContaining({ errors, message: expect.stringContaining("Do not resend") }),
  );
});

test("refuses a bot that takes a member's name", () => {
  const room = new ChatRoom();
  seat(room, "Ada");

  expect(() => room.addBot("Ada", () => "hi")).toThrow("Ada is already here");
});

test("lets someone unmute a speaker they never muted", () => {
  expect(() => new ChatRoom().unmute("Ben", "Ada")).not.toThrow();
});

test("cuts off two automatic replies at a thousand messages, and keeps working", () => {
  const room = new ChatRoom();
  const ada = seat(room, "Ada", ({ text }) => text === "away" && ada.send("away"));
  const ben = seat(room, "Ben", ({ text }) => text === "away" && ben.send("away"));
  const loop = expect.objectContaining({ message: expect.stringContaining("Ada is in a loop") });

  expect(() => ada.send("away")).toThrow(expect.objectContaining({ errors: [loop] }));
  expect([ada.seen.length, ben.seen.length]).toEqual([500, 500]);
  ada.send("back");
  expect(ben.seen.at(-1)).toBe("Ada: back");
});

test("delivers a flood of replies without moving the queue for each delivery", () => {
  const room = new ChatRoom();
  let [delivered, moved] = [0, 0];
  for (let index = 0; index < 3; index++) {
    const away = room.join(`away ${index}`, () => away.send("away"));
  }
  const readers = Array.from({ length: 20 }, (_, index) =>
    room.join(`${index}`, () => delivered++),
  );

  const { shift } = Array.prototype;
  Array.prototype.shift = function () {
    moved += this.length;
    return shift.call(this);
  };
  try {
    expect(() => readers[0].send("lunch?")).toThrow("Do not resend");
  } finally {
    Array.prototype.shift = shift;
  }

  // A thousand messages to twenty readers, less the one that a reader sent.
  expect(delivered).toBe(19_999);
  expect(moved).toBeLessThan(delivered);
});
