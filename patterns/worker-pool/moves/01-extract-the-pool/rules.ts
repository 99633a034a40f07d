import type { Call, Rule } from "@pattern-katas/lesson";

const photo = { name: "a", pixels: new Uint8Array(8) };
const makeAll: Call = {
  label: "`makeAll`",
  run: (code, { watch }) => watch(code.createThumbnailer([async () => photo])).makeAll([photo]),
};

export default [
  {
    name: "`makeAll` does not choose a resizer itself.",
    why: "A limit for all albums cannot be kept inside the call for one.",
    evidence: [
      {
        written: /\bresizers\[|% resizers\.length/,
        what: "the choice of a resizer",
        in: makeAll,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
