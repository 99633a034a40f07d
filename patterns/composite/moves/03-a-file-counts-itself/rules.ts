import type { Call, Rule } from "@pattern-katas/lesson";

const file = (code) => new code.StoredFile("a.txt", 5);
const ofFolder: Call = {
  label: "`Folder.fileCount`",
  run: (code, { watch }) => watch(new code.Folder("home").add(file(code))).fileCount(),
};
const ofFile: Call = {
  label: "`StoredFile.fileCount`",
  run: (code, { watch }) => watch(file(code)).fileCount(),
};

export default [
  {
    name: "`Folder.fileCount` asks every entry, and never checks its class.",
    why: "An archive can stand for many files.",
    evidence: [
      { call: ofFolder, runs: ofFile },
      { written: /instanceof/, what: "a check of an entry's class", in: ofFolder, atMost: 0 },
    ],
  },
] satisfies Rule[];
