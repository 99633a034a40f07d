import type { Call, Rule } from "@pattern-katas/lesson";

const folderOf = (code, ...entries) =>
  entries.reduce((folder, entry) => folder.add(entry), new code.Folder("home"));

const useFolder: Call = {
  label: "a folder's methods",
  run(code, { watch }) {
    const [folder, file] = [folderOf(code), new code.StoredFile("a.txt", 5)];
    const inner = new code.Folder("inner");
    watch(folder).add(file).add(inner);
    return [folder.size(), folder.fileCount(), folder.contains(folder)];
  },
};
const askEmpty: Call = {
  label: "a folder's three questions",
  run(code, { watch }) {
    const folder = watch(folderOf(code));
    return [folder.size(), folder.fileCount(), folder.contains(folder)];
  },
};
const ofFolder = (method: string): Call => ({
  label: `\`folder.${method}()\``,
  run: (code, { watch }) => watch(folderOf(code, new code.StoredFile("a.txt", 5)))[method]({}),
});
const ofFile = (method: string): Call => ({
  label: `the file's own \`${method}\``,
  run: (code, { watch }) => watch(new code.StoredFile("a.txt", 5))[method]({}),
});
const add: Call = {
  label: "`add`",
  run: (code, { watch }) => folderOf(code).add(watch(new code.Folder("inner"))),
};

const KIND_TEST = /instanceof (Folder|StoredFile)|\.constructor\b|"(bytes|add|remove)" in\b/;
const PROBE =
  /typeof \w+\.\w+|"(size|fileCount|contains)" in\b|\.(kind|isFile|isFolder)\b|\.size \? \w+\.size\(/;

export default [
  {
    name: "A folder asks every entry the same questions, and never what kind it is.",
    why: "Each new kind of entry would need an edit to `Folder`, or be treated differently.",
    evidence: [
      { written: KIND_TEST, what: "a test of an entry's kind", under: useFolder, atMost: 0 },
      { written: PROBE, what: "a test of what an entry has", under: askEmpty, atMost: 0 },
      { call: ofFolder("size"), runs: ofFile("size") },
      { call: ofFolder("fileCount"), runs: ofFile("fileCount") },
    ],
  },
  {
    name: "An entry has a type that fits anyone's entry, and not `any`.",
    why: "That type tells the backup team what an archive must answer.",
    evidence: [
      { typed: add },
      {
        compiles: `const archive = { name: "a.zip", size: () => 1, fileCount: () => 1, contains: () => false };
          new code.Folder("home").add(archive);`,
        otherwise: "Adding an archive from another package does not compile.",
      },
      {
        compiles: `const partial = { name: "a.zip", size: () => 1, fileCount: () => 1 };
          // @ts-expect-error
          new code.Folder("home").add(partial);`,
        otherwise: "Adding an object with no `contains` compiles, though it is not an entry.",
      },
    ],
  },
] satisfies Rule[];
