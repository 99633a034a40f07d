import { expect, onTestFinished, test } from "vitest";
import { Flags, flags, isEnabled, RuleError } from "../src/refactored/index.ts";
import { everyone, user } from "./support/users.ts";

test("isEnabled follows a rule that is set while the app runs", () => {
  const before = flags.toJSON()["new-editor"];
  onTestFinished(() => flags.set("new-editor", before));
  expect(isEnabled("new-editor", user("beta"))).toBe(false);

  flags.set("new-editor", "staff or beta");
  expect(isEnabled("new-editor", user("beta"))).toBe(true);
});

test("a bad rule leaves an old flag as it was, and adds no new one", () => {
  const own = new Flags();
  own.set("dark-mode", "beta");

  expect(() => own.set("dark-mode", "not payed")).toThrow(RuleError);
  expect(() => own.set("export", "")).toThrow(RuleError);
  expect(own.toJSON()).toEqual({ "dark-mode": "beta" });
});

test.each(["dark-mode", "__proto__"])("the flag %s survives being stored as JSON", (flag) => {
  const first = new Flags();
  first.set(flag, "(staff or beta) and not eu");
  const restarted = new Flags();
  for (const [name, text] of Object.entries(JSON.parse(JSON.stringify(first)))) {
    restarted.set(name, text);
  }

  expect(everyone.filter((one) => restarted.isEnabled(flag, one))).toEqual(
    everyone.filter(({ staff, beta, eu }) => (staff || beta) && !eu),
  );
});
