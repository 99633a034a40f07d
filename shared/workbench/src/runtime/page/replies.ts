// The learner's code shares a worker with whatever sends these, so none is taken on trust.
import type { Thrown } from "@pattern-katas/judge/runner";
import * as z from "zod/mini";
import type { Reply } from "../tests/protocol.ts";

const maybeText = z.optional(z.string());
const testName = z.union([z.string(), z.undefined()]);

const thrown: z.ZodMiniType<Thrown> = z.object({
  name: maybeText,
  message: maybeText,
  actual: maybeText,
  expected: maybeText,
  sql: maybeText,
  cause: z.optional(z.lazy(() => thrown)),
  stack: z.array(z.object({ file: z.string(), line: z.number() })),
});

const test = z.object({
  suite: z.string(),
  name: z.string(),
  passed: z.boolean(),
  error: z.optional(thrown),
  note: maybeText,
});

const reply: z.ZodMiniType<Reply> = z.discriminatedUnion("type", [
  z.object({ type: z.literal("began") }),
  z.object({ type: z.literal("test-started"), name: z.string() }),
  z.object({ type: z.literal("printed"), test: testName, text: z.string() }),
  z.object({ type: z.literal("stopped"), why: z.enum(["output", "memory", "crash"]) }),
  z.object({
    type: z.literal("results"),
    files: z.array(z.object({ path: z.string(), errors: z.array(thrown), tests: z.array(test) })),
    strayErrors: z.array(thrown),
  }),
]);

/** Anything else, even a value with a cycle, is the end of that worker. */
export function readReply(data: unknown): Reply {
  try {
    return reply.parse(data);
  } catch {
    return { type: "stopped", why: "crash" };
  }
}
