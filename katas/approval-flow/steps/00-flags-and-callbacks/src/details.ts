export interface Details {
  readonly author: string;
  /** Whose budget pays. Proposals imported from the old system have none. */
  readonly costCentre?: string;
  /** How many different people must approve. */
  readonly approvalsNeeded: number;
}

/** A frozen copy, so that nobody can lower the bar once people have begun to approve. */
export function fixDetails(details: Details): Details {
  const { approvalsNeeded } = details;
  if (!Number.isSafeInteger(approvalsNeeded) || approvalsNeeded < 1) {
    throw new RangeError(`approvalsNeeded must be a whole number from 1, not ${approvalsNeeded}.`);
  }
  return Object.freeze({ ...details });
}
