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
  run: (code) => !("displayName" in new code.User(ada)),
};

export default [
  {
    name: "`displayName` is on the presenter, and not on `User`.",
    why: "Support needs the same name, in a class that they can extend.",
    evidence: [
      { exports: "UserPresenter" },
      { holds: hasMoved, otherwise: "`User` still has `displayName`." },
      { call: profile, runs: getter("displayName") },
    ],
  },
] satisfies Rule[];
