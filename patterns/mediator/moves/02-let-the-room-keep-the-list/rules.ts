import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The room, and not the member, refuses a sender who has left.",
    why: "Two records of who is present can disagree.",
    evidence: [
      { written: /has left/, what: "the check that it is present", in: "Member", atMost: 0 },
    ],
  },
] satisfies Rule[];
