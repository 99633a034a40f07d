import { expectTypeOf } from "vitest";
import { present } from "../src/idiomatic/index.ts";
import { type User, UserPresenter } from "../src/refactored/index.ts";

declare const user: User;

const card = present(user, { locked: "isLocked", tries: (it) => 5 - it.failedSignIns });
expectTypeOf(card).toEqualTypeOf<{ readonly locked: boolean; readonly tries: number }>();

// @ts-expect-error -- a user has no such field.
present(user, { contact: "emial" });

declare const member: User & { mayPost(): boolean; mayVote?(): boolean; nickname?: string };

// @ts-expect-error -- a method would run on the view, where `this.isLocked` is undefined.
present(member, { mayPost: "mayPost" });
// @ts-expect-error -- so would an optional one.
present(member, { mayVote: "mayVote" });

const badge = present(member, { nickname: "nickname", mayPost: (it) => it.mayPost() });
expectTypeOf(badge).toEqualTypeOf<{
  readonly nickname: string | undefined;
  readonly mayPost: boolean;
}>();

export class Misspelt extends UserPresenter {
  // @ts-expect-error -- the presenter has no such getter.
  readonly fields = ["displayNmae"] as const;
}

export class Leaky extends UserPresenter {
  // @ts-expect-error -- the whole user cannot be listed.
  readonly fields = ["user"] as const;
}
