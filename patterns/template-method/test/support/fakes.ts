import { setImmediate } from "node:timers/promises";

/** A warehouse and a file that record each step as it ends. The step named `failing` rejects. */
export function fakes(failing = "") {
  const events: string[] = [];
  const saved: unknown[] = [];

  async function step(name) {
    const started = events.length;
    await setImmediate();
    // Another step ended meanwhile, so one of the two was not awaited.
    events.push(events.length === started ? name : `${name}, overlapping`);
    if (name === failing) throw new Error(`${name} failed`);
  }

  const warehouse = {
    async save(levels) {
      await step("save");
      saved.push(...levels);
    },
  };

  const fileOf = (text) => async () => {
    await step("open");
    return {
      readFile: (encoding) => step("read").then(() => Buffer.from(text).toString(encoding)),
      close: () => step("close"),
    };
  };

  return { events, saved, step, warehouse, fileOf };
}
