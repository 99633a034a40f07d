import { describe, expect, test } from "vitest";
import { order, setUpShop } from "./support/shop.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { openDesk }) => {
  test("marks that order complete, and no other", () => {
    const { desk } = setUpShop(openDesk);
    desk.complete(order);

    expect(desk.isComplete("A1")).toBe(true);
    expect(desk.isComplete("A2")).toBe(false);
  });

  test("sends the customer one e-mail and one SMS", () => {
    const { desk, sendEmail, sendSms } = setUpShop(openDesk);
    desk.complete(order);

    expect(sendEmail.mock.calls).toEqual([
      ["ada@example.com", "Thank you. Order A1 is on its way."],
    ]);
    expect(sendSms.mock.calls).toEqual([["555-0100", "Order A1 has shipped."]]);
  });

  test("sends no SMS when the order has no phone number", () => {
    const { desk, sendSms } = setUpShop(openDesk);
    desk.complete({ ...order, phone: undefined });

    expect(sendSms).not.toHaveBeenCalled();
  });

  test("refuses to complete an order twice, and sends nothing the second time", () => {
    const { desk, sendEmail } = setUpShop(openDesk);
    desk.complete(order);

    expect(() => desk.complete(order)).toThrow("Order A1 is already complete.");
    expect(sendEmail).toHaveBeenCalledOnce();
  });

  test("reports a failed e-mail, and still sends the SMS", () => {
    const { desk, sendEmail, sendSms, reportError } = setUpShop(openDesk);
    const outage = new Error("mail server is down");
    sendEmail.mockImplementation(() => {
      throw outage;
    });
    desk.complete(order);

    expect(reportError.mock.calls).toEqual([[outage]]);
    expect(sendSms).toHaveBeenCalledOnce();
  });
});
