import { describe, expect, test, vi } from "vitest";
import { createPasswords } from "../src/index.ts";
import { BENS, openLedger } from "./ledger.ts";
import { bensDetails, giveBenAPassword } from "./sign-in.ts";

describe("POST /sessions", () => {
  test("the right address and password get a token for that user", async () => {
    const ledger = await openLedger();
    await giveBenAPassword(ledger);

    const { status, body } = await ledger.post("/sessions", bensDetails, null);

    expect(status).toBe(201);
    expect((await ledger.get("/accounts", body.token)).body).toMatchObject([{ id: BENS }]);
  });

  test("a wrong address and a wrong password get the very same answer", async () => {
    const ledger = await openLedger();
    await giveBenAPassword(ledger);

    const address = await ledger.post(
      "/sessions",
      { ...bensDetails, email: "x@example.com" },
      null,
    );
    const password = await ledger.post("/sessions", { ...bensDetails, password: "guess" }, null);

    expect(address).toMatchObject({ status: 401, body: { error: { type: "sign_in_failed" } } });
    expect(password).toEqual(address);
  });

  test("an unknown address costs a password check too", async () => {
    const passwords = createPasswords(2);
    const verify = vi.spyOn(passwords, "verify");
    const { post } = await openLedger({ passwords });

    await post("/sessions", { ...bensDetails, email: "x@example.com" }, null);

    expect(verify.mock.calls.length).toBe(1);
  });

  test("signing in with no password is invalid", async () => {
    const { post } = await openLedger();

    const response = await post("/sessions", { email: bensDetails.email }, null);

    expect(response).toMatchObject({ status: 422, body: { error: { type: "invalid" } } });
  });
});
