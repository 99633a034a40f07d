export interface Details {
  readonly author: string;
  /** Whose budget pays. Proposals imported from the old system have none. */
  readonly costCentre?: string;
  /** How many different people must approve. */
  readonly approvalsNeeded: number;
}

/** A frozen copy, so that nobody can change the terms once people have begun to approve. */
export function fixDetails(details: Details): Details {
  // Read each field by name: a spread would miss the getters of a class.
  const { author, costCentre, approvalsNeeded } = details;
  if (!Number.isSafeInteger(approvalsNeeded) || approvalsNeeded < 1) {
    throw new RangeError(`approvalsNeeded must be a whole number from 1, not ${approvalsNeeded}.`);
  }
  const fields = { author, approvalsNeeded, ...(costCentre !== undefined && { costCentre }) };
  return Object.freeze({ ...details, ...fields });
}
