import { describe, expect, test } from "vitest";
import { Chat, FakeGateway, FakeMailer } from "./support/fakes.ts";
import { changedVersions } from "./versions.ts";

// From a kind of alert that the channels have never heard of.
const expiry = { title: "Certificates", lines: ["shop: 3 days", "blog: 5 days"], urgent: true };

describe.each(changedVersions)("%s: change request", (_version, version) => {
  test("raises an outage on a channel that the caller wrote", async () => {
    const chat = new Chat();
    await new version.OutageAlert(chat).raise("api", "disk full");

    expect(chat.sent).toMatchObject([{ title: "api is down", lines: ["disk full"], urgent: true }]);
  });

  test("sends a digest on that same channel", async () => {
    const chat = new Chat();
    const digest = new version.DigestAlert(chat);
    digest.note("slow");
    digest.note("late");
    await digest.flush();

    expect(chat.sent).toMatchObject([
      { title: "Digest (2)", lines: ["slow", "late"], urgent: false },
    ]);
  });

  test("gives a new channel the whole message, however long", async () => {
    const chat = new Chat();
    await new version.OutageAlert(chat).raise("api", "x".repeat(500));

    expect(chat.sent[0].lines).toEqual(["x".repeat(500)]);
  });

  test("mails a message from a new kind of alert", async () => {
    const mailer = new FakeMailer();
    await new version.EmailChannel(mailer, "ops@example.com").deliver(expiry);

    expect(mailer.sent).toEqual([
      {
        to: "ops@example.com",
        subject: "Certificates",
        body: "shop: 3 days\nblog: 5 days",
        important: true,
      },
    ]);
  });

  test("texts a message from a new kind of alert, and keeps to the limit for it", async () => {
    const gateway = new FakeGateway();
    const sms = new version.SmsChannel(gateway, "+447700900123");
    await sms.deliver(expiry);
    await sms.deliver({ title: "Long", lines: ["x".repeat(500)], urgent: false });

    expect(gateway.sent.map(({ text }) => text)).toEqual([
      "URGENT Certificates: shop: 3 days; blog: 5 days",
      `Long: ${"x".repeat(151)}...`,
    ]);
  });
});
