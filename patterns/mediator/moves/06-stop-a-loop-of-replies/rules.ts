import type { Call, Rule } from "@pattern-katas/lesson";

const exchange: Call = {
  label: "two members who answer each other",
  run(code) {
    const room = new code.ChatRoom();
    let replies = 0;
    const join = (name: string) => {
      const member = room.join(name, () => {
        if (++replies < 2000) member.send("I am away.");
      });
      return member;
    };
    join("Ben");
    try {
      join("Ada").send("Lunch?");
      return false;
    } catch {
      return replies < 2000;
    }
  },
};

export default [
  {
    name: "An endless exchange of replies ends in an error.",
    why: "The first `send` would never return.",
    evidence: [
      {
        holds: exchange,
        otherwise: "The room did not stop two members who kept answering each other.",
      },
    ],
  },
] satisfies Rule[];
