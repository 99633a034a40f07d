import { baseService, transaction } from "../src/index.ts";

/** Runs `work` as the one step of a new service, in that service's own transaction. */
export function inAStage(deps, work) {
  return baseService
    .extend("Caller")
    .stage({ wrap: (run) => transaction(deps.db, run) }, (stage) =>
      stage.step("work", async (context) => {
        await work(context);
      }),
    )
    .with(deps)
    .call();
}

export const CHANGED_MIND = { type: "invalid", message: "The caller changed its mind." };
