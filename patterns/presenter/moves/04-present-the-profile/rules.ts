import type { Call, Rule } from "@pattern-katas/lesson";
import { ada } from "../../test/support/ada.ts";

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
    name: "`profileJson` does not ask the user what to show.",
    why: "Support needs another list of fields for the same user.",
    evidence: [
      { holds: ignoresToJson, otherwise: "`profileJson` still uses the user's `toJSON`." },
    ],
  },
] satisfies Rule[];
