import type { Call, Rule } from "@pattern-katas/lesson";
import { ada, fakeDependencies } from "../../test/support/fakes.ts";

const request = (fields: Record<string, string>) =>
  new Request("http://localhost/sign-up", { method: "POST", body: new URLSearchParams(fields) });

const post: Call = {
  label: "the handler",
  run: (code, { watch }) => watch(code.createHandler(fakeDependencies()))(request(ada)),
};

export default [
  {
    name: "The handler neither checks the fields nor saves the user.",
    why: "Whatever stays in the handler, the job would have to copy.",
    evidence: [
      { written: /\b(saveUser|safeParse)\(/, what: "a step of signing up", in: post, atMost: 0 },
    ],
  },
] satisfies Rule[];
