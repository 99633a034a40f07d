import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadConfig } from "../src/refactored/config.ts";
import { installPrinter } from "./support/bench.ts";

test.each([
  ["null", "device must be a path."],
  ['{ "darkness": 12 }', "device must be a path."],
  ['{ "device": "lp0", "darkness": "12" }', "darkness must be a number."],
])("refuses the config %s, because %s", async (text, message) => {
  writeFileSync(installPrinter().config, text);

  await expect(loadConfig()).rejects.toMatchObject({ cause: { message } });
});

test("reads a config that starts with a byte-order mark", async () => {
  writeFileSync(installPrinter().config, '\uFEFF{ "device": "lp0", "darkness": 12 }');

  expect(await loadConfig()).toEqual({ device: "lp0", darkness: 12 });
});
