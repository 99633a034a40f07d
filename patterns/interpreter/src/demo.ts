import * as naive from "./naive/index.ts";
import { flags, isEnabled, RuleError } from "./refactored/index.ts";

const users = Object.entries({
  Ada: { staff: true, beta: false, paid: false, eu: true },
  Bo: { staff: false, beta: true, paid: true, eu: true },
  Cy: { staff: false, beta: true, paid: false, eu: false },
});

const editors = users.filter(([, user]) => naive.isEnabled("new-editor", user));
console.log(
  `Until the next release, the new editor is for ${editors.map(([name]) => name).join(", ")}.`,
);

console.log("\nProduct types new rules for it into the admin page:");
for (const text of ["staff or (beta and not eu)", "beta and not payed", "(staff or beta"]) {
  console.log(`\n  ${text}`);
  try {
    flags.set("new-editor", text);
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    console.log(`  ${" ".repeat(error.position)}^\n  ${error.message}`);
  }
  const names = users.filter(([, user]) => isEnabled("new-editor", user)).map(([name]) => name);
  console.log(`  On for ${names.join(", ")}.`);
}
