import type { PGlite } from "@electric-sql/pglite";
import { postgres, type Postgres, service } from "@pattern-katas/service";
import { eq, sql } from "drizzle-orm";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { drizzle, type PgliteDatabase } from "drizzle-orm/pglite";
import { z } from "zod";

export const accounts = pgTable("accounts", {
  name: text().primaryKey(),
  cents: integer().notNull(),
});

type Tx = Pick<PgliteDatabase, "select" | "insert" | "update" | "execute">;

export function connect(client: PGlite): Postgres<Tx> {
  const orm = drizzle(client);
  return postgres<Tx>({
    begin: (work) => orm.transaction(work),
    execute: (tx, statement) => tx.execute(statement),
  });
}

const base = service("Bank").dependencies<{ db: Postgres<Tx>; notify: (text: string) => void }>();

const Adjust = base
  .extend("Adjust")
  .inputs({ name: z.string(), by: z.int() })
  .stage({ wrap: (run, { deps }) => deps.db.transaction(run) }, (stage) =>
    stage
      .step("update", async ({ inputs, deps, fail }) => {
        const [account] = await deps.db.query((tx) =>
          tx
            .update(accounts)
            .set({ cents: sql`${accounts.cents} + ${inputs.by}` })
            .where(eq(accounts.name, inputs.name))
            .returning(),
        );
        if (!account || account.cents < 0) fail({ type: "refused", message: "Cannot be booked" });
      })
      .afterCommit("tell", ({ inputs, deps }) => deps.notify(`${inputs.name}: ${inputs.by}`)),
  );

export const Transfer = base
  .extend("Transfer")
  .inputs({ from: z.string(), to: z.string(), cents: z.int().positive() })
  .stage({ wrap: (run, { deps }) => deps.db.transaction(run) }, (stage) =>
    stage.step("move", async ({ inputs, deps }) => {
      await Adjust.with(deps).callOrThrow({ name: inputs.to, by: inputs.cents });
      await Adjust.with(deps).callOrThrow({ name: inputs.from, by: -inputs.cents });
    }),
  );
