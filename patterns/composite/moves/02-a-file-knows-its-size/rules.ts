import type { Call, Rule } from "@pattern-katas/lesson";

const file = (code) => new code.StoredFile("a.txt", 5);
const ofFolder: Call = {
  label: "`Folder.size`",
  run: (code, { watch }) => watch(new code.Folder("home").add(file(code))).size(),
};
const ofFile: Call = {
  label: "`StoredFile.size`",
  run: (code, { watch }) => watch(file(code)).size(),
};

export default [
  {
    name: "`Folder.size` asks every entry, and never checks its class.",
    why: "An archive is neither a file nor a folder, and has a size of its own.",
    evidence: [
      { call: ofFolder, runs: ofFile },
      { written: /instanceof/, what: "a check of an entry's class", in: ofFolder, atMost: 0 },
    ],
  },
] satisfies Rule[];
