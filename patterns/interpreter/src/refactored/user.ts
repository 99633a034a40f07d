/** The whole vocabulary. A rule can read these and nothing else. */
export const traits = ["staff", "beta", "paid", "eu"] as const;

export type Trait = (typeof traits)[number];

/** Context: what a rule is interpreted against. */
export type User = Readonly<Record<Trait, boolean>>;
