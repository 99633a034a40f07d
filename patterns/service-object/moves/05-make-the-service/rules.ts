import type { Call, Rule } from "@pattern-katas/lesson";
import { ada, fakeDependencies } from "../../test/support/fakes.ts";

const request = (fields: Record<string, string>) =>
  new Request("http://localhost/sign-up", { method: "POST", body: new URLSearchParams(fields) });

const post: Call = {
  label: "the handler",
  run: (code, { watch }) => watch(code.createHandler(fakeDependencies()))(request(ada)),
};
const call: Call = {
  label: "`SignUp.call`",
  run: (code, { watch }) =>
    watch(new code.SignUp(fakeDependencies())).call({ ...ada, source: "a fair" }),
};

export default [
  {
    name: "The handler calls `SignUp.call`.",
    why: "The website and the job have to run the same code.",
    evidence: [{ call: post, runs: call }],
  },
] satisfies Rule[];
