import { expectTypeOf } from "vitest";
import { present } from "../src/idiomatic/index.ts";
import { type User, UserPresenter } from "../src/refactored/index.ts";

declare const user: User;

const card = present(user, { locked: "isLocked", tries: (it) => 5 - it.failedSignIns });
expectTypeOf(card).toEqualTypeOf<{ readonly locked: boolean; readonly tries: number }>();

// @ts-expect-error -- a user has no such field.
present(user, { contact: "emial" });

export class Misspelt extends UserPresenter {
  // @ts-expect-error -- the presenter has no such getter.
  readonly fields = ["displayNmae"] as const;
}

export class Leaky extends UserPresenter {
  // @ts-expect-error -- the whole user cannot be listed.
  readonly fields = ["user"] as const;
}
