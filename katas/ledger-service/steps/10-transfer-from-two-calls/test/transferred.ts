import { ADA, CURRENT, SAVINGS } from "./ledger.ts";

/** The books once `toSavings` has been made, by whatever route. */
export const TRANSFERRED = {
  balances: [7500, 3000, 7000],
  entries: [
    [CURRENT, "transfer", -2500],
    [SAVINGS, "transfer", 2500],
  ],
  audit: [
    [1, ADA, 7500],
    [2, ADA, 3000],
  ],
};

export const BOTH_NOTICES = [
  { userId: ADA, accountId: CURRENT, balance: 7500 },
  { userId: ADA, accountId: SAVINGS, balance: 3000 },
];
