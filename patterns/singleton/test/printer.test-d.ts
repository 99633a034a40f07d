import type { Connection } from "../src/refactored/connection.ts";
import { Printer } from "../src/refactored/index.ts";

declare const connection: Connection;

// @ts-expect-error Only `Printer.instance` makes a printer.
export const second = new Printer(connection);
