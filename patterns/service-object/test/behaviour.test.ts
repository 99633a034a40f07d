import { describe, expect, test } from "vitest";
import { ada, fakeDependencies } from "./support/fakes.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { createHandler }) => {
  async function post(deps, fields) {
    const body = new URLSearchParams(fields);
    const request = new Request("http://localhost/sign-up", { method: "POST", body });
    const response = await createHandler(deps)(request);
    return [response.status, await response.json()];
  }

  test("saves the user, welcomes them, tells Sales and logs it", async () => {
    const deps = fakeDependencies();

    expect(await post(deps, ada)).toEqual([201, { id: 1 }]);
    expect(deps.sendMail.mock.calls).toEqual([["ada@example.com", "Welcome, Ada."]]);
    expect(deps.tellSales.mock.calls).toEqual([["Ada signed up from the website."]]);
    expect(deps.log.mock.calls).toEqual([["Signed up user 1."]]);
  });

  test("saves only a trimmed name and a trimmed, lower-case address", async () => {
    const deps = fakeDependencies();
    await post(deps, { email: " ADA@example.com ", name: " Ada ", admin: "true" });

    expect(deps.saveUser.mock.calls).toEqual([[ada]]);
  });

  test("answers 422 with every problem, and saves nothing", async () => {
    const deps = fakeDependencies();

    expect(await post(deps, {})).toEqual([
      422,
      { error: "Enter a valid e-mail address. Enter a name." },
    ]);
    expect(deps.saveUser).not.toHaveBeenCalled();
  });

  test("answers 409 to an address that has an account, and does not welcome it again", async () => {
    const deps = fakeDependencies();
    await post(deps, ada);

    expect(await post(deps, ada)).toEqual([409, { error: "That address has an account." }]);
    expect(deps.sendMail).toHaveBeenCalledOnce();
  });

  test("sends nothing when the save fails", async () => {
    const deps = fakeDependencies();
    deps.saveUser.mockRejectedValue(new Error("disk full"));

    await expect(post(deps, ada)).rejects.toThrow("disk full");
    expect(deps.sendMail).not.toHaveBeenCalled();
    expect(deps.tellSales).not.toHaveBeenCalled();
  });

  test("logs a failed mail and a failed notice, and still counts the user as signed up", async () => {
    const deps = fakeDependencies();
    deps.sendMail.mockRejectedValue(new Error("no route"));
    deps.tellSales.mockRejectedValue(new Error("rate limit"));

    expect(await post(deps, ada)).toEqual([201, { id: 1 }]);
    expect(deps.log.mock.calls.flat()).toEqual([
      "Welcome mail for user 1 failed: Error: no route",
      "Sales notice for user 1 failed: Error: rate limit",
      "Signed up user 1.",
    ]);
  });
});
