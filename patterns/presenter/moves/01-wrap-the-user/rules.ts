import type { Call, Rule } from "@pattern-katas/lesson";
import { ada } from "../../test/support/ada.ts";

const readsUser: Call = {
  label: "a subclass of `UserPresenter`",
  run(code) {
    class Card extends code.UserPresenter {
      fields = [];
      get contact() {
        return this.user?.email;
      }
    }
    return Reflect.construct(Card, [new code.User(ada)]).contact === ada.email;
  },
};

export default [
  {
    name: "A subclass of `UserPresenter` reads the user as `this.user`.",
    why: "Support's card needs details that the profile does not show.",
    evidence: [
      { exports: "UserPresenter" },
      {
        holds: readsUser,
        otherwise: "In a subclass, `this.user.email` was not the user's address.",
      },
    ],
  },
] satisfies Rule[];
