import type { Call, Rule } from "@pattern-katas/lesson";
import { ada, fakeDependencies } from "./test/support/fakes.ts";

const request = (fields: Record<string, string>) =>
  new Request("http://localhost/sign-up", { method: "POST", body: new URLSearchParams(fields) });

const post: Call = {
  label: "the handler",
  run: (code, { watch }) => watch(code.createHandler(fakeDependencies()))(request(ada)),
};
const postNothing: Call = {
  label: "the handler, given an empty form,",
  run: (code, { watch }) => watch(code.createHandler(fakeDependencies()))(request({})),
};
const call: Call = {
  label: "`SignUp.call`",
  run: (code, { watch }) =>
    watch(new code.SignUp(fakeDependencies())).call({ ...ada, source: "a fair" }),
};

export default [
  {
    name: "The handler leaves the checking and the signing up to `SignUp.call`.",
    why: "The job has to sign people up exactly as the website would, after the next change too.",
    evidence: [
      { call: post, runs: call },
      { call: postNothing, runs: call },
      {
        written: /\b(saveUser|sendMail|tellSales)\(/,
        what: "a step of signing up",
        in: post,
        atMost: 0,
      },
    ],
  },
  {
    name: "The mail, the notice and the checks are each written once.",
    why: "With two copies, only one gets the next fix.",
    evidence: [
      { written: /["`]Welcome, /, what: "the welcome mail", atMost: 1 },
      { written: /signed up from/, what: "the notice to Sales", atMost: 1 },
      { written: /Enter a name/, what: "the check on the name", atMost: 1 },
    ],
  },
  {
    name: "`SignUp` deals in reasons, and only the handler in statuses.",
    why: "The job has no use for a status, and the website should be free to change one.",
    evidence: [{ written: /\b(201|409|422)\b/, what: "an HTTP status", under: call, atMost: 0 }],
  },
] satisfies Rule[];
