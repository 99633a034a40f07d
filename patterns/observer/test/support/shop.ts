import { vi } from "vitest";

export const order = { id: "A1", email: "ada@example.com", phone: "555-0100", totalCents: 4200 };

export function setUpShop(openDesk) {
  const senders = { sendEmail: vi.fn(), sendSms: vi.fn() };
  const reportError = vi.fn();
  return { desk: openDesk(senders, reportError), reportError, ...senders };
}
