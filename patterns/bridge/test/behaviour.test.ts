import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FakeGateway, FakeMailer } from "./support/fakes.ts";
import { everyVersion } from "./versions.ts";

const to = "ops@example.com";
const phone = "+447700900123";

describe.each(everyVersion)("%s: behaviour", (_version, { emailAlerts, smsAlerts }) => {
  function byEmail() {
    const mailer = new FakeMailer();
    return { mailer, ...emailAlerts(mailer, to) };
  }

  function bySms() {
    const gateway = new FakeGateway();
    return { gateway, ...smsAlerts(gateway, phone) };
  }

  // "URGENT api is down: " takes 20 characters, which leaves 140 for the reason.
  async function outageText(reason) {
    const { gateway, outage } = bySms();
    await outage.raise("api", reason);
    return gateway.sent[0].text;
  }

  test("mails an outage as important", async () => {
    const { mailer, outage } = byEmail();
    await outage.raise("api", "disk full");

    expect(mailer.sent).toEqual([
      { to, subject: "api is down", body: "disk full", important: true },
    ]);
  });

  test("texts an outage as URGENT", async () => {
    const { gateway, outage } = bySms();
    await outage.raise("api", "disk full");

    expect(gateway.sent).toEqual([{ phone, text: "URGENT api is down: disk full" }]);
  });

  test("mails a digest with a line for each note", async () => {
    const { mailer, digest } = byEmail();
    digest.note("slow");
    digest.note("late");
    await digest.flush();

    expect(mailer.sent).toEqual([
      { to, subject: "Digest (2)", body: "slow\nlate", important: false },
    ]);
  });

  test("texts a digest on one line", async () => {
    const { gateway, digest } = bySms();
    digest.note("slow");
    digest.note("late");
    await digest.flush();

    expect(gateway.sent).toEqual([{ phone, text: "Digest (2): slow; late" }]);
  });

  test("cuts an outage text that is over 160 characters, and no other", async () => {
    expect(await outageText("x".repeat(140))).toBe(`URGENT api is down: ${"x".repeat(140)}`);
    expect(await outageText("x".repeat(141))).toBe(`URGENT api is down: ${"x".repeat(137)}...`);
  });

  test("does not cut a text in the middle of an emoji", async () => {
    expect(await outageText("🔥".repeat(80))).toBe(`URGENT api is down: ${"🔥".repeat(68)}...`);
  });

  test("mails the whole of a reason that is too long for a text", async () => {
    const { mailer, outage } = byEmail();
    await outage.raise("api", "x".repeat(500));

    expect(mailer.sent[0].body).toBe("x".repeat(500));
  });

  test("any digest fits in a text, and loses nothing by mail", async () => {
    const notes = fc.array(fc.string({ unit: "grapheme", maxLength: 60 }), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(notes, async (lines) => {
        const [sms, email] = [bySms(), byEmail()];
        for (const { digest } of [sms, email]) {
          for (const line of lines) digest.note(line);
          await digest.flush();
        }

        expect(sms.gateway.sent[0].text.length).toBeLessThanOrEqual(160);
        expect(email.mailer.sent[0].body).toBe(lines.join("\n"));
      }),
      { seed: 1994, numRuns: 50 },
    );
  });

  test("sends a note once, and no empty digest, when two flushes overlap", async () => {
    const { mailer, digest } = byEmail();
    digest.note("slow");
    await Promise.all([digest.flush(), digest.flush()]);

    expect(mailer.sent).toHaveLength(1);
  });

  test("keeps a digest's notes, in order, when it could not be sent", async () => {
    const { mailer, digest } = byEmail();
    mailer.down = true;
    digest.note("first");
    const failing = digest.flush();
    digest.note("second");
    await expect(failing).rejects.toThrow("provider is down");

    mailer.down = false;
    await digest.flush();
    expect(mailer.sent.map((mail) => mail.body)).toEqual(["first\nsecond"]);
  });

  test("tells the caller when an outage could not be texted", async () => {
    const { gateway, outage } = bySms();
    gateway.down = true;

    await expect(outage.raise("api", "disk full")).rejects.toThrow("provider is down");
  });
});
