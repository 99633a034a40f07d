import { printer } from "./printer.ts";

export { closePrinter } from "./printer.ts";

export async function printAddress(name: string, postcode: string): Promise<void> {
  await (await printer()).print(`${name}, ${postcode}`);
}

export async function printReturn(orderId: string): Promise<void> {
  await (await printer()).print(`Return ${orderId}`);
}
