import type { Call, Rule } from "@pattern-katas/lesson";

const find = (name: string): Call => ({
  label: `\`${name}\``,
  run: (code, { watch }) => {
    const directory = code.openDirectory([]);
    return watch(directory[name]).call(directory, "x");
  },
});
const open: Call = { label: "`openDirectory`", run: (code) => code.openDirectory([]) };

export default [
  {
    name: "No method is written for one field: `findByEmail` is made in the same way as any other finder.",
    why: "The next change to finding would have to be made for that field too.",
    evidence: [
      { written: /(findBy|pluck)(Id|Name|Email)\b/, what: "a method for one field", atMost: 0 },
      { call: find("findByEmail"), runs: find("findByShoeSize") },
    ],
  },
  {
    name: "A directory and its rows have types, and not `any`.",
    why: "The editor can complete a method's name only from the type of a row.",
    evidence: [
      { typed: open },
      {
        compiles: `const rooms = code.openDirectory([{ seats: 4 }]);
          const find = rooms.findBySeats;
          // @ts-expect-error
          const seats: number = find;`,
        otherwise: "A directory of rooms has no type for `findBySeats`.",
      },
    ],
  },
] satisfies Rule[];
