import { Printer } from "./printer.ts";

export { Printer };

export async function printAddress(name: string, postcode: string): Promise<void> {
  const printer = await Printer.instance();
  await printer.print(`${name}, ${postcode}`);
}

export async function printReturn(orderId: string): Promise<void> {
  const printer = await Printer.instance();
  await printer.print(`Return ${orderId}`);
}
