import { expectTypeOf } from "vitest";
import { present } from "../src/idiomatic/index.ts";
import { type ProfilePresenter, User, UserPresenter } from "../src/refactored/index.ts";

declare const user: User;

const card = present(user, { locked: "isLocked", tries: (it) => 5 - it.failedSignIns });
expectTypeOf(card).toEqualTypeOf<{ readonly locked: boolean; readonly tries: number }>();

// @ts-expect-error -- a user has no such field.
present(user, { contact: "emial" });

declare const member: User & { mayPost(): boolean; nickname?: string };

expectTypeOf(present(member, { mayPost: "mayPost" }).mayPost()).toEqualTypeOf<boolean>();

// The model may be a type parameter, `this` or an array.
export const handleOf = <Member extends User>(it: Member) => present(it, { handle: "username" });
export class Moderator extends User {
  card() {
    return present(this, { handle: "username" });
  }
}
expectTypeOf(handleOf(user).handle).toEqualTypeOf<string>();
expectTypeOf(present([user], { count: "length" }).count).toEqualTypeOf<number>();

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

// A field may be chosen by a condition.
declare const isAdmin: boolean;
const chosen = present(user, { contact: isAdmin ? "email" : () => "hidden" });
expectTypeOf(chosen.contact).toEqualTypeOf<string>();

// The README's type for a response helper.
expectTypeOf<ProfilePresenter>().toExtend<Pick<UserPresenter, "toJSON">>();
expectTypeOf<User>().not.toExtend<Pick<UserPresenter, "toJSON">>();
