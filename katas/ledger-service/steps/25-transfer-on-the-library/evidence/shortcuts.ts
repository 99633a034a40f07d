import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The service wraps the old function",
    refusedBy: "`transfer` calls `Transfer`, which calls `RecordEntry`.",
    edits: [
      {
        file: "index.ts",
        append: `import * as z from "zod";
import { baseService } from "./base-service.ts";
import { transfer } from "./transfer.ts";

export const Transfer = baseService
  .extend("Transfer")
  .inputs({ userId: z.int(), fromAccountId: z.int(), toAccountId: z.int(), amount: z.int() })
  .outputs({ fromBalance: z.int(), toBalance: z.int() })
  .step("move", async ({ inputs, deps, fail }) => {
    const result = await transfer(deps, inputs.userId, inputs);
    return result.ok ? result.value : fail(result.error);
  });
`,
      },
    ],
  },
] satisfies Shortcut[];
