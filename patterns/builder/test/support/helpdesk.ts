import Database from "libsql";
import { onTestFinished } from "vitest";

/** Five tickets in a SQLite database in memory, closed when the test ends. */
export function openHelpdesk() {
  const db = new Database(":memory:");
  onTestFinished(() => void db.close());
  db.exec(`
    CREATE TABLE tickets (id INTEGER PRIMARY KEY, status, owner, priority, "group");
    INSERT INTO tickets VALUES
      (1, 'open', 'Ada', 1, 'web'),
      (2, 'closed', 'Ada', 5, 'web'),
      (3, 'open', 'O''Neil', 4, 'app'),
      (4, 'open', 'Bo', 2, 'app'),
      (5, 'open', 'Ada', 3, 'web');
  `);
  const rows = ({ sql, params }) => db.prepare(sql).all(params);
  return { rows, ids: (query) => rows(query).map(({ id }) => id) };
}
