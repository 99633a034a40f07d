export const monday = new Date("2025-03-03T09:00:00Z");
export const friday = new Date("2025-03-07T17:00:00Z");

/** Keeps a copy of each model as it was when written. */
export function databaseAt(time) {
  const rows = [];
  return { rows, now: () => time, write: (model) => void rows.push({ ...model }) };
}

export function fullDatabaseAt(time) {
  return {
    now: () => time,
    write() {
      throw new Error("disk full");
    },
  };
}
