import type { Call, Rule } from "@pattern-katas/lesson";

const cards = () => new Map([["GIFT", 500]]);

const spend: Call = {
  label: "`spend`",
  run: (code) => code.spend(cards(), "GIFT", 800),
};
const pay: Call = {
  label: "`postPayment`",
  run: (code) => code.postPayment(cards(), { code: "GIFT", cents: 800 }, () => {}),
};
const success: Call = {
  label: "`success`",
  run: (code) => code.success(1),
};
const failure: Call = {
  label: "`failure`",
  run: (code) => code.failure("no"),
};

export default [
  {
    name: "`postPayment` gets its answer from the result that `spend` returns.",
    why: "The shop and the tills would each have their own way to take money from a card.",
    evidence: [
      { call: pay, runs: spend },
      {
        written: /typeof (e|err|error|thrown) [!=]==? "string"/,
        what: "a check for a thrown string",
        in: pay,
        atMost: 0,
      },
      {
        written: /\bfailure:? \(?\w+\)? (=>)? \{ throw\b/,
        what: "a `failure` callback that only throws the error again",
        in: pay,
        atMost: 0,
      },
    ],
  },
  {
    name: "`spend` returns a refusal, and does not throw it and catch it again.",
    why: "A refusal that is thrown is in no signature, so the next one can be missed.",
    evidence: [
      { written: /\bthrow ["`]/, what: "a thrown string", atMost: 0 },
      {
        written: /\bthrow (new (?!(Type)?Error\()|Object\.assign\()/,
        what: "a thrown refusal",
        under: spend,
        atMost: 0,
      },
      {
        written: /\.message(\.(startsWith|includes|match)\(| ===)/,
        what: "a test of what a message says",
        atMost: 0,
      },
    ],
  },
  {
    name: "`success` and `failure` keep the type of what they are given, and do not take `any`.",
    why: "With `any`, the type checker cannot tell a till which errors to expect.",
    evidence: [
      { typed: success },
      { typed: failure },
      {
        compiles: `// @ts-expect-error
          code.success(1).match({ success: (value) => value.misspelt, failure: () => {} });`,
        otherwise: "The value of `success(1)` comes out of `match` as `any`.",
      },
      {
        compiles: `// @ts-expect-error
          code.failure("no").match({ success: () => {}, failure: (error) => error.misspelt });`,
        otherwise: 'The error of `failure("no")` comes out of `match` as `any`.',
      },
    ],
  },
] satisfies Rule[];
