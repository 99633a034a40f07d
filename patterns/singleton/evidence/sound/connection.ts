import { constants, open } from "node:fs/promises";
import type { Config } from "./config.ts";

export interface Connection {
  /** Labels come out whole, in the order of the calls. A failed write closes the connection. */
  print(text: string): Promise<void>;
  /** Finishes the labels already sent, and refuses any more. */
  close(): Promise<void>;
  /** Resolves when the connection has closed, for whatever reason. */
  readonly closed: Promise<void>;
}

/** The printer's driver. Every new connection calibrates, which wastes a label. */
export async function connect({ device, darkness }: Config): Promise<Connection> {
  // Not "a", which would create an ordinary file where an unplugged printer should be.
  const file = await open(device, constants.O_WRONLY | constants.O_APPEND).catch((cause) => {
    throw new Error(`Cannot open ${device}. Check that the printer is plugged in.`, { cause });
  });
  const stream = file.createWriteStream();
  const closed = new Promise<void>((resolve) => stream.once("close", resolve));
  stream.on("error", () => {}); // Each write reports its own failure, below.

  async function send(command: string): Promise<void> {
    if (!stream.writable) throw new Error("This printer connection is closed. Print again.");
    const cause = await new Promise((resolve) => stream.write(`${command}\n`, resolve));
    if (!cause) return;
    await closed;
    throw new Error(`Cannot write to ${device}. Check the printer and print again.`, { cause });
  }

  await send(`CALIBRATE ${darkness}`);
  return {
    print: (text) => send(`PRINT ${JSON.stringify(text)}`),
    close() {
      stream.end();
      return closed;
    },
    closed,
  };
}
