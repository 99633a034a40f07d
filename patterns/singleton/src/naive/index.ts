import { loadConfig } from "./config.ts";
import { connect } from "./connection.ts";

export async function printAddress(name: string, postcode: string): Promise<void> {
  const connection = await connect(await loadConfig());
  try {
    await connection.print(`${name}, ${postcode}`);
  } finally {
    await connection.close();
  }
}

export async function printReturn(orderId: string): Promise<void> {
  const connection = await connect(await loadConfig());
  try {
    await connection.print(`Return ${orderId}`);
  } finally {
    await connection.close();
  }
}
