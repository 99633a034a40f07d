import { Printer } from "./printer.ts";

export async function printAddress(name: string, postcode: string): Promise<void> {
  const printer = await Printer.open();
  try {
    await printer.print(`${name}, ${postcode}`);
  } finally {
    await printer.close();
  }
}

export async function printReturn(orderId: string): Promise<void> {
  const printer = await Printer.open();
  try {
    await printer.print(`Return ${orderId}`);
  } finally {
    await printer.close();
  }
}
