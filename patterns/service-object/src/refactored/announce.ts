import type { Dependencies, User } from "./dependencies.ts";

/** The account exists by now. Failing the call would invite a retry that finds it taken. */
export async function announce(user: User, source: string, deps: Dependencies): Promise<void> {
  try {
    await deps.sendMail(user.email, `Welcome, ${user.name}.`);
  } catch (error) {
    await tryToLog(deps, `Welcome mail for user ${user.id} failed: ${String(error)}`);
  }
  try {
    const oneLine = source.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ");
    await deps.tellSales(`${user.name} signed up from ${oneLine}.`);
  } catch (error) {
    await tryToLog(deps, `Sales notice for user ${user.id} failed: ${String(error)}`);
  }
  await tryToLog(deps, `Signed up user ${user.id}.`);
}

async function tryToLog(deps: Pick<Dependencies, "log">, line: string): Promise<void> {
  try {
    await deps.log(line);
  } catch {
    // There is nowhere left to report this, and the user has still signed up.
  }
}
