import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "Each label function fills the shared variable",
    refusedBy:
      "One piece of code opens and keeps the connection. `printAddress` and `printReturn` only ask it.",
    edits: [
      {
        file: "index.ts",
        find: `import { loadConfig } from "./config.ts";
import { connect } from "./connection.ts";

export async function printAddress(name: string, postcode: string): Promise<void> {
  const connection = await connect(await loadConfig());
  try {
    await connection.print(\`\${name}, \${postcode}\`);
  } finally {
    await connection.close();
  }
`,
        replace: `import { loadConfig } from "./config.ts";
import { connect, type Connection } from "./connection.ts";

export let shared: Promise<Connection> | undefined;

async function open(): Promise<Connection> {
  try {
    return await connect(await loadConfig());
  } catch (error) {
    shared = undefined;
    throw error;
  }
`,
      },
      {
        file: "index.ts",
        find: `
export async function printReturn(orderId: string): Promise<void> {
  const connection = await connect(await loadConfig());
  try {
    await connection.print(\`Return \${orderId}\`);
  } finally {
    await connection.close();
  }
}
`,
        replace: `
export async function printAddress(name: string, postcode: string): Promise<void> {
  const connection = await (shared ??= open());
  await connection.print(\`\${name}, \${postcode}\`);
}

export async function printReturn(orderId: string): Promise<void> {
  const connection = await (shared ??= open());
  await connection.print(\`Return \${orderId}\`);
}

export async function closePrinter(): Promise<void> {
  const old = shared;
  shared = undefined;
  await (await old)?.close();
}
`,
      },
    ],
  },
  {
    title: "`closePrinter` waits a while, and closes nothing",
    refusedBy: "`closePrinter` calls the connection's `close`, and waits on no timer.",
    edits: [
      {
        file: "index.ts",
        find: `import { loadConfig } from "./config.ts";
import { connect } from "./connection.ts";

export async function printAddress(name: string, postcode: string): Promise<void> {
  const connection = await connect(await loadConfig());
  try {
    await connection.print(\`\${name}, \${postcode}\`);
  } finally {
    await connection.close();
  }
`,
        replace: `import { loadConfig } from "./config.ts";
import { connect, type Connection } from "./connection.ts";

let shared: Promise<Connection> | undefined;

const printer = () => (shared ??= open());

async function open(): Promise<Connection> {
  try {
    return await connect(await loadConfig());
  } catch (error) {
    shared = undefined;
    throw error;
  }
`,
      },
      {
        file: "index.ts",
        find: `
export async function printReturn(orderId: string): Promise<void> {
  const connection = await connect(await loadConfig());
  try {
    await connection.print(\`Return \${orderId}\`);
  } finally {
    await connection.close();
  }
}
`,
        replace: `
export async function printAddress(name: string, postcode: string): Promise<void> {
  const connection = await printer();
  await connection.print(\`\${name}, \${postcode}\`);
}

export async function printReturn(orderId: string): Promise<void> {
  const connection = await printer();
  await connection.print(\`Return \${orderId}\`);
}

export async function closePrinter(): Promise<void> {
  const old = shared;
  shared = undefined;
  await old;
  await new Promise((resolve) => setTimeout(resolve, 200));
}
`,
      },
    ],
  },
] satisfies Shortcut[];
