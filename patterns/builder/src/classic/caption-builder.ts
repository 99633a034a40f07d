import type { Condition, Direction, Operator } from "../refactored/index.ts";
import type { ListBuilder } from "./list-builder.ts";

const inWords: Record<Operator, string> = {
  "=": "is",
  "<>": "is not",
  "<": "is below",
  "<=": "is at most",
  ">": "is above",
  ">=": "is at least",
};

/** Concrete builder: makes the plain-text sentence above the list. Use a new one for each list. */
export class CaptionBuilder implements ListBuilder {
  readonly #filters: string[] = [];
  readonly #sorts: string[] = [];
  #subject = "Tickets";

  addFilter([column, operator, value]: Condition): void {
    // Quoted, so that a value cannot read as a second condition.
    this.#filters.push(`${column} ${inWords[operator]} ${JSON.stringify(value)}`);
  }

  addSort(column: string, direction: Direction): void {
    this.#sorts.push(`${direction === "asc" ? "lowest" : "highest"} ${column} first`);
  }

  setLimit(rows: number): void {
    this.#subject = `Up to ${rows} ${rows === 1 ? "ticket" : "tickets"}`;
  }

  caption(): string {
    const where = this.#filters.length > 0 ? ` where ${this.#filters.join(" and ")}` : "";
    const order = this.#sorts.length > 0 ? `, ${this.#sorts.join(", then ")}` : "";
    return `${this.#subject}${where}${order}.`;
  }
}
