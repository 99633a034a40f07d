import type { Dependencies, User } from "./dependencies.ts";

/** The account exists by now. Failing the call would invite a retry that finds it taken. */
export async function announce(user: User, source: string, deps: Dependencies): Promise<void> {
  try {
    await deps.sendMail(user.email, `Welcome, ${user.name}.`);
  } catch (error) {
    deps.log(`Welcome mail for user ${user.id} failed: ${String(error)}`);
  }
  try {
    await deps.tellSales(`${user.name} signed up from ${source}.`);
  } catch (error) {
    deps.log(`Sales notice for user ${user.id} failed: ${String(error)}`);
  }
  deps.log(`Signed up user ${user.id}.`);
}
