import { describe, expect, test } from "vitest";
import { EmailChannel, SmsChannel } from "../src/refactored/index.ts";
import { FakeGateway, FakeMailer } from "./support/fakes.ts";
import { everyVersion } from "./versions.ts";

async function textOf(lines) {
  const gateway = new FakeGateway();
  await new SmsChannel(gateway, "+447700900123").deliver({ title: "Log", lines, urgent: false });
  return gateway.sent[0].text;
}
const x = (length) => "x".repeat(length);

describe("a text", () => {
  test("shows whole lines, and counts those that do not fit", async () => {
    // "Log: " takes 5 and " (+14 more)" 11. Six lines of 20 take 130, and a seventh 22 more.
    const lines = Array.from({ length: 20 }, (_, n) => `note ${n}`.padEnd(20, "."));

    expect(await textOf(lines)).toBe(`Log: ${lines.slice(0, 6).join("; ")} (+14 more)`);
  });

  test("has no count when its lines fill exactly 160 characters", async () => {
    expect(await textOf([x(150), "end"])).toBe(`Log: ${x(150)}; end`);
    expect(await textOf([x(145), "the last!"])).toBe(`Log: ${x(145)} (+1 more)`);
  });

  test("keeps a line that leaves exactly enough room for the count", async () => {
    expect(await textOf(["a", x(142), x(50)])).toBe(`Log: a; ${x(142)} (+1 more)`);
    expect(await textOf(["a", x(143), x(50)])).toBe("Log: a (+2 more)");
  });

  test("cuts a long first line, and still counts the others", async () => {
    expect(await textOf([x(500), "b", "c"])).toBe(`Log: ${x(142)}... (+2 more)`);
  });
});

test("a subject stays on one line", async () => {
  const mailer = new FakeMailer();
  const message = { title: "api\r\nBcc: all\nis down", lines: [], urgent: true };
  await new EmailChannel(mailer, "ops@example.com").deliver(message);

  expect(mailer.sent[0].subject).toBe("api Bcc: all is down");
});

test.each(everyVersion)("%s keeps 200,000 notes that could not be sent", async (_name, code) => {
  const mailer = new FakeMailer();
  const { digest } = code.emailAlerts(mailer, "ops@example.com");
  for (let n = 0; n < 200_000; n++) digest.note("slow");
  mailer.down = true;
  await expect(digest.flush()).rejects.toThrow("provider is down");

  mailer.down = false;
  await digest.flush();
  expect(mailer.sent[0].subject).toBe("Digest (200000)");
});
