/** A user with the named traits and no others. */
export const user = (...traits) => ({
  staff: traits.includes("staff"),
  beta: traits.includes("beta"),
  paid: traits.includes("paid"),
  eu: traits.includes("eu"),
});

/** All sixteen users that a rule can tell apart. */
export const everyone = [false, true].flatMap((staff) =>
  [false, true].flatMap((beta) =>
    [false, true].flatMap((paid) => [false, true].map((eu) => ({ staff, beta, paid, eu }))),
  ),
);
