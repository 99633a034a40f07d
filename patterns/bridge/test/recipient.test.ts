import { expect, test } from "vitest";
import { EmailChannel, SmsChannel } from "../src/refactored/index.ts";
import { FakeGateway, FakeMailer } from "./support/fakes.ts";

test.each(["", " "])("refuses the recipient %j at set-up, before any outage", (blank) => {
  expect(() => new EmailChannel(new FakeMailer(), blank)).toThrow("The address is blank.");
  expect(() => new SmsChannel(new FakeGateway(), blank)).toThrow("The number is blank.");
});
