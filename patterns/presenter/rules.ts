import type { Call, Rule } from "@pattern-katas/lesson";
import { ada } from "./test/support/ada.ts";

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
const ignoresToJson: Call = {
  label: "`profileJson`",
  run: (code) => {
    const user = Object.defineProperty(new code.User(ada), "toJSON", {
      value: () => "the user's own",
    });
    return code.profileJson(user) === code.profileJson(new code.User(ada));
  },
};

export default [
  {
    name: "`profileJson` gets its wording from a presenter.",
    why: "Support asked for the same name as on the profile, and two copies will come to differ.",
    evidence: [
      { call: profile, runs: getter("displayName") },
      { call: profile, runs: getter("memberSince") },
    ],
  },
  {
    name: "`User` does not decide what the profile shows, or word any of it.",
    why: "A change of wording should not be a change to the class that guards sign-in.",
    evidence: [
      { holds: ignoresToJson, otherwise: "`profileJson` still asks the user for its `toJSON`." },
      {
        written: /toLocaleDateString|`@\$\{/,
        what: "wording for the profile",
        in: "User",
        atMost: 0,
      },
      {
        written: /\b(displayName|memberSince)\b/,
        what: "the name of one of the profile's fields",
        in: "User",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
