export const bensDetails = { email: "ben@example.com", password: "correct horse" };

export async function giveBenAPassword({ db, deps }) {
  const hash = await deps.passwords.hash(bensDetails.password);
  db.prepare("UPDATE users SET password_hash = ? WHERE id = 2").run(hash);
}
