import type { Call, Rule } from "@pattern-katas/lesson";

const photo = { name: "a", pixels: new Uint8Array(8) };
const makeAll: Call = {
  label: "`makeAll`",
  run: (code, { watch }) => watch(code.createThumbnailer([async () => photo])).makeAll([photo]),
};

export default [
  {
    name: "The idle resizers and the queue are managed by code of their own, outside `makeAll`.",
    why: "They belong to every album, so one album's failure or cancellation must not be able to lose a resizer.",
    evidence: [
      {
        written: /\.(shift|pop)\(\)|\.indexOf\((true|false)\)/,
        what: "code that takes the next resizer or photo",
        in: makeAll,
        atMost: 0,
      },
    ],
  },
  {
    name: "A waiting photo is woken when a resizer comes free, and does not keep checking.",
    why: "With 2,000 photos waiting, every check is made 2,000 times, and a newcomer can get in first.",
    evidence: [
      {
        written: /\bset(Timeout|Interval|Immediate)\(/,
        what: "a timer",
        under: makeAll,
        atMost: 0,
      },
    ],
  },
  {
    name: "The parameters of `makeAll` have types, and not `any`.",
    why: "The type is what tells a caller to pass a signal, and not its controller.",
    evidence: [{ typed: makeAll }],
  },
] satisfies Rule[];
