import Database from "libsql";
import { CaptionBuilder, SqlBuilder, workQueue } from "./classic/index.ts";
import { selectQuery } from "./naive/index.ts";
import { paginate, type Query, select } from "./refactored/index.ts";

const db = new Database(":memory:");
db.exec(`
  CREATE TABLE tickets (id INTEGER PRIMARY KEY, status TEXT, owner TEXT, priority INTEGER);
  INSERT INTO tickets VALUES
    (1, 'open', 'Ada', 1), (2, 'closed', 'Ada', 3), (3, 'open', 'Bo', 3), (4, 'open', 'Bo', 2);
`);

function show(label: string, { sql, params }: Query): void {
  const rows = JSON.stringify(db.prepare(sql).all(params));
  console.log(`${label}\n  ${sql}\n  ${JSON.stringify(params)} gives ${rows}`);
}

show("Naive, in one call:", selectQuery("tickets", ["id"], [["status", "=", "open"]]));

const open = select("id").from("tickets").where("status", "=", "open");
const forAda = open.whereAny(["owner", "=", "Ada"], ["priority", ">=", 3]);
show("\nA shared start, narrowed to Ada's or urgent:", forAda.build());

show("\nThe same start, untouched, counted for the pager:", paginate(open, 2, 2).count);

const sql = new SqlBuilder();
const words = new CaptionBuilder();
workQueue(sql, "Bo");
workQueue(words, "Bo");
console.log(`\nOne director, two builders:\n  ${sql.query().sql}\n  ${words.caption()}`);
db.close();
