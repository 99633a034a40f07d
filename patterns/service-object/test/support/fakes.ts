import { vi } from "vitest";

export const ada = { email: "ada@example.com", name: "Ada" };
export const ben = { email: "ben@example.com", name: "Ben" };

/** Users get ids from 1, and an address can be saved only once. */
export function fakeDependencies() {
  const addresses = [];
  return {
    saveUser: vi.fn(async ({ email, name }) =>
      addresses.includes(email) ? undefined : { id: addresses.push(email), email, name },
    ),
    sendMail: vi.fn(async () => {}),
    tellSales: vi.fn(async () => {}),
    log: vi.fn(),
  };
}
