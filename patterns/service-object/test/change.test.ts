import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ada, ben, fakeDependencies } from "./support/fakes.ts";
import { changedVersions } from "./versions.ts";

const source = "the trade fair";

describe.each(changedVersions)("%s: change request", (_version, { SignUp }) => {
  test("signs up a job's row with no request, and tells Sales where it came from", async () => {
    const deps = fakeDependencies();
    const result = await new SignUp(deps).call({ ...ada, source });

    expect(result).toEqual({ ok: true, user: { id: 1, ...ada } });
    expect(deps.sendMail.mock.calls).toEqual([["ada@example.com", "Welcome, Ada."]]);
    expect(deps.tellSales.mock.calls).toEqual([["Ada signed up from the trade fair."]]);
    expect(deps.log.mock.calls).toEqual([["Signed up user 1."]]);
  });

  test("makes no Request and no Response of its own", async () => {
    onTestFinished(() => void vi.unstubAllGlobals());
    vi.stubGlobal("Request", undefined);
    vi.stubGlobal("Response", undefined);

    const signingUp = new SignUp(fakeDependencies()).call({ ...ada, source });

    await expect(signingUp).resolves.toMatchObject({ ok: true });
  });

  test("holds a job's row to the website's rules", async () => {
    const deps = fakeDependencies();

    expect(await new SignUp(deps).call({ email: "ada at example", name: "Ada", source })).toEqual({
      ok: false,
      reason: "invalid",
      message: "Enter a valid e-mail address.",
    });
    expect(deps.saveUser).not.toHaveBeenCalled();
  });

  test("refuses a repeated address, however it is written, and goes on to the next row", async () => {
    const signUp = new SignUp(fakeDependencies());
    await signUp.call({ ...ada, source });

    expect(await signUp.call({ ...ada, email: "ADA@example.com ", source })).toEqual({
      ok: false,
      reason: "taken",
      message: "That address has an account.",
    });
    expect(await signUp.call({ ...ben, source })).toEqual({ ok: true, user: { id: 2, ...ben } });
  });

  test("keeps two calls apart when they overlap on one service", async () => {
    const deps = fakeDependencies();
    const signUp = new SignUp(deps);
    const results = await Promise.all([
      signUp.call({ ...ada, source }),
      signUp.call({ ...ben, source: "a webinar" }),
    ]);

    expect(results.map(({ user }) => user.name)).toEqual(["Ada", "Ben"]);
    expect(deps.tellSales.mock.calls.flat().toSorted((a, b) => a.localeCompare(b))).toEqual([
      "Ada signed up from the trade fair.",
      "Ben signed up from a webinar.",
    ]);
  });

  test("lets a database failure reach the job, so that it can try the row again", async () => {
    const deps = fakeDependencies();
    deps.saveUser.mockRejectedValueOnce(new Error("disk full"));
    const signUp = new SignUp(deps);

    await expect(signUp.call({ ...ada, source })).rejects.toThrow("disk full");
    expect((await signUp.call({ ...ada, source })).ok).toBe(true);
    expect(deps.sendMail).toHaveBeenCalledOnce();
  });

  test("tells the job that a row succeeded though its mail failed", async () => {
    const deps = fakeDependencies();
    deps.sendMail.mockRejectedValue(new Error("no route"));

    expect((await new SignUp(deps).call({ ...ada, source })).ok).toBe(true);
  });
});
