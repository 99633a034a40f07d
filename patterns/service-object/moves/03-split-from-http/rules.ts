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
    name: "The handler does not save the user itself.",
    why: "The job has no request, and cannot call code that needs one.",
    evidence: [{ written: /\bsaveUser\(/, what: "the call to `saveUser`", in: post, atMost: 0 }],
  },
] satisfies Rule[];
