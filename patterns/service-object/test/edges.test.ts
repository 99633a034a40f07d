import { describe, expect, test } from "vitest";
import * as idiomatic from "../src/idiomatic/index.ts";
import { SignUp } from "../src/refactored/index.ts";
import { ada, fakeDependencies } from "./support/fakes.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: edges", (_version, { createHandler }) => {
  function post(deps, fields) {
    const body = new URLSearchParams(fields);
    return createHandler(deps)(new Request("http://localhost/", { method: "POST", body }));
  }
  const throws = () => {
    throw new Error("disk full");
  };

  test.each([
    ["throws", throws],
    ["rejects", async () => throws()],
  ])("a log that %s neither fails the sign-up nor stops the notice", async (_how, log) => {
    const deps = { ...fakeDependencies(), sendMail: async () => throws(), log };

    expect((await post(deps, ada)).status).toBe(201);
    expect(deps.tellSales).toHaveBeenCalledOnce();
  });

  test("a name cannot add a line to the notice", async () => {
    const deps = fakeDependencies();
    await post(deps, { ...ada, name: "Ada\r\nBen\u2028Cleo" });

    expect(deps.tellSales.mock.calls).toEqual([["Ada Ben Cleo signed up from the website."]]);
  });

  test("refuses a name that nobody can see", async () => {
    const response = await post(fakeDependencies(), { ...ada, name: "\u200B" });

    expect(await response.json()).toEqual({ error: "Enter a name." });
  });
});

test.each([
  ["refactored", (deps) => new SignUp(deps)],
  ["idiomatic", (deps) => idiomatic.SignUp.with(deps)],
])("%s: a source cannot add a line to the notice", async (_version, makeSignUp) => {
  const deps = fakeDependencies();
  await makeSignUp(deps).call({ ...ada, name: "Ada", source: "the fair,\r\nhall 2\u2028stand 9" });

  expect(deps.tellSales.mock.calls).toEqual([["Ada signed up from the fair, hall 2 stand 9."]]);
});
