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
    name: "The handler sends no mail and no notice itself.",
    why: "Neither has anything to do with HTTP, and the job needs both.",
    evidence: [
      { written: /\b(sendMail|tellSales)\(/, what: "a mail or a notice", in: post, atMost: 0 },
    ],
  },
] satisfies Rule[];
