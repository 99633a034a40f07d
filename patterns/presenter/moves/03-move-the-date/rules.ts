import type { Call, Rule } from "@pattern-katas/lesson";
import { ada } from "../../test/support/ada.ts";

const profile: Call = {
  label: "`profileJson`",
  run: (code, { watch }) => code.profileJson(watch(new code.User(ada))),
};
const getter = (name: string): Call => ({
  label: `the presenter's \`${name}\``,
  run(code, { watch }) {
    class Card extends code.UserPresenter {
      fields = [];
    }
    return watch(Reflect.construct(Card, [new code.User(ada)]))[name];
  },
});
const hasMoved: Call = {
  label: "`User`",
  run: (code) => !("memberSince" in new code.User(ada)),
};

export default [
  {
    name: "`memberSince` is on the presenter, and not on `User`.",
    why: "A change to how a date reads should not touch the account.",
    evidence: [
      { exports: "UserPresenter" },
      { holds: hasMoved, otherwise: "`User` still has `memberSince`." },
      { call: profile, runs: getter("memberSince") },
    ],
  },
] satisfies Rule[];
