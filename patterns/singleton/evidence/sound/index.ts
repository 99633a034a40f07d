import { Printer } from "./printer.ts";

export function printAddress(name: string, postcode: string): Promise<void> {
  return Printer.instance.print(`${name}, ${postcode}`);
}

export function printReturn(orderId: string): Promise<void> {
  return Printer.instance.print(`Return ${orderId}`);
}

export function closePrinter(): Promise<void> {
  return Printer.instance.close();
}
