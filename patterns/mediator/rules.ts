import type { Call, Rule } from "@pattern-katas/lesson";

const send: Call = {
  label: "`send`",
  run: (code, { watch }) => watch(new code.ChatRoom().join("Ada", () => {})).send("hello"),
};
const addBot: Call = {
  label: "`addBot`",
  run: (code, { watch }) => watch(new code.ChatRoom()).addBot("bot", () => undefined),
};

export default [
  {
    name: "A member knows only the room, and keeps no list of the others.",
    why: "Every join and leave must then keep all those lists right, and a bot needs one too.",
    evidence: [
      {
        written: /(?<!this)\.#?peers\b|\.meet\(/,
        what: "members that are introduced to each other",
        atMost: 0,
      },
      { written: /\.#?peers\b/, what: "a list of peers", in: send, atMost: 0 },
      { written: /new (Set|Map)\b|= \[\]/, what: "a list", in: "Member", atMost: 0 },
    ],
  },
  {
    name: "The room chooses who gets a message: a member neither loops over people nor checks mutes.",
    why: "A rule about the whole group would have to be copied into every kind of participant.",
    evidence: [
      {
        written: /\b(for|while) \(|\.(forEach|map|filter)\(/,
        what: "a loop",
        in: "Member",
        atMost: 0,
      },
      { written: /[mM]ute[ds]/, what: "a check for a mute", in: "Member", atMost: 0 },
    ],
  },
  {
    name: "A bot's `answer` has a type, and not `any`.",
    why: "That type is all that another team has to go on when they write a bot.",
    evidence: [{ typed: addBot }],
  },
] satisfies Rule[];
