import { loadConfig } from "../refactored/config.ts";
import { type Connection, connect } from "../refactored/connection.ts";

/** Singleton: a variable that the module does not export. */
let current: Promise<Connection> | undefined;
let closing: Promise<void> | undefined;

export function printer(): Promise<Connection> {
  if (current) return current;
  const opening = Promise.resolve(closing).then(loadConfig).then(connect);
  const forget = () => {
    if (current === opening) current = undefined;
  };
  opening.then(({ closed }) => closed.then(forget), forget);
  return (current = opening);
}

export async function closePrinter(): Promise<void> {
  if (current) closing = current.then((connection) => connection.close()).catch(() => {});
  current = undefined;
  await closing;
}
