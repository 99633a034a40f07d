import { service, sqliteTransaction } from "@pattern-katas/service";
import type Database from "libsql";
import { z } from "zod";

const base = service("Booking").dependencies<{
  db: Database.Database;
  notify: (text: string) => void;
}>();

export const BookSeat = base
  .extend("BookSeat")
  .inputs({ seat: z.string() })
  .stage({ wrap: (run, { deps }) => sqliteTransaction(deps.db, run) }, (stage) =>
    stage
      .step("take", ({ inputs, deps, fail }) => {
        const insert = deps.db.prepare("INSERT OR IGNORE INTO bookings (seat) VALUES (?)");
        if (insert.run(inputs.seat).changes === 0) fail({ type: "taken", message: "Seat taken" });
      })
      .afterCommit("send the ticket", ({ inputs, deps }) => deps.notify(`Ticket ${inputs.seat}`)),
  );

export const BookGroup = base
  .extend("BookGroup")
  .inputs({ seats: z.array(z.string()) })
  .stage(
    {
      wrap: (run, { deps }) => sqliteTransaction(deps.db, run),
      rollback: (_error, { deps }) => deps.notify("Nothing was booked"),
    },
    (stage) =>
      stage.step("book each", async ({ inputs, deps }) => {
        for (const seat of inputs.seats) await BookSeat.with(deps).callOrThrow({ seat });
      }),
  );
