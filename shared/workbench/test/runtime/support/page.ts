import { startRuntime } from "../../../src/runtime/index.ts";

const progress: number[][] = [];
const runtime = startRuntime(MANIFEST, "./", (...bytes) => progress.push(bytes));
Object.assign(globalThis, { runtime, progress });
