import { loadConfig } from "../refactored/config.ts";
import { type Connection, connect } from "../refactored/connection.ts";

/** Singleton: a variable that the module does not export. */
let current: Promise<Connection> | undefined;

export function printer(): Promise<Connection> {
  if (!current) {
    const forget = () => (current = undefined);
    current = loadConfig().then(connect);
    current.then(({ closed }) => closed.then(forget), forget);
  }
  return current;
}

export async function closePrinter(): Promise<void> {
  const connection = await current?.catch(() => undefined);
  await connection?.close();
}
