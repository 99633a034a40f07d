import { InputError, service } from "@pattern-katas/service";
import { expect, test } from "vitest";
import * as z from "zod";
import { SignUp } from "../src/idiomatic/index.ts";
import { ada, ben, fakeDependencies } from "./support/fakes.ts";

/** Signs up all of a team or none, and notes how many mails had gone by the commit. */
async function signUpTeam(deps, members) {
  let mailsAtCommit;
  async function transaction(run) {
    await run();
    mailsAtCommit = deps.sendMail.mock.calls.length;
  }
  const SignUpTeam = service("SignUpTeam").stage({ wrap: transaction }, (stage) =>
    stage.step("sign up each", async () => {
      for (const member of members) {
        await SignUp.with(deps).callOrThrow({ ...member, source: "a team plan" });
      }
    }),
  );
  const { ok } = await SignUpTeam.call();
  return { ok, mailsAtCommit };
}

test("holds the mail until a calling service's transaction has committed", async () => {
  const deps = fakeDependencies();

  expect(await signUpTeam(deps, [ada, ben])).toEqual({ ok: true, mailsAtCommit: 0 });
  expect(deps.sendMail).toHaveBeenCalledTimes(2);
});

test("welcomes nobody when a calling service's transaction fails", async () => {
  const deps = fakeDependencies();

  expect((await signUpTeam(deps, [ada, ben, ada])).ok).toBe(false);
  expect(deps.sendMail).not.toHaveBeenCalled();
});

test("throws the input error of a service inside saveUser, and does not blame the form", async () => {
  const InsertUser = service("InsertUser")
    .inputs({ name: z.int() })
    .step("insert", () => {});
  const deps = { ...fakeDependencies(), saveUser: ({ name }) => InsertUser.callOrThrow({ name }) };

  await expect(SignUp.with(deps).call({ ...ada, source: "a fair" })).rejects.toThrow(InputError);
});

test("throws for a column that it does not know, and does not call the row invalid", async () => {
  const row = { ...ada, company: "Acme", source: "a fair" };

  await expect(SignUp.with(fakeDependencies()).call(row)).rejects.toThrow(InputError);
});
