export const ada = {
  username: "ada",
  fullName: "Ada Lovelace",
  email: "ada@example.com",
  passwordHash: "scrypt$c2FsdA$aGFzaA",
  joinedAt: new Date("2021-03-14T12:00:00Z"),
};
