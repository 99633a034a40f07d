import type { Call, Rule } from "@pattern-katas/lesson";

const file = (code) => new code.StoredFile("a.txt", 5);
const ofFolder: Call = {
  label: "`Folder.contains`",
  run: (code, { watch }) => watch(new code.Folder("home").add(file(code))).contains({}),
};
const ofFile: Call = {
  label: "`StoredFile.contains`",
  run: (code, { watch }) => watch(file(code)).contains({}),
};

export default [
  {
    name: "`Folder.contains` asks every entry, and never checks its class.",
    why: "A folder is not the only entry that can have something inside.",
    evidence: [
      { call: ofFolder, runs: ofFile },
      { written: /instanceof/, what: "a check of an entry's class", in: ofFolder, atMost: 0 },
    ],
  },
] satisfies Rule[];
