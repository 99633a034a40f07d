import * as naive from "./naive/index.ts";
import { parseRule, RuleError } from "./refactored/index.ts";

const users = Object.entries({
  Ada: { staff: true, beta: false, paid: false, eu: true },
  Bo: { staff: false, beta: true, paid: true, eu: true },
  Cy: { staff: false, beta: true, paid: false, eu: false },
});

const editors = users.filter(([, user]) => naive.isEnabled("new-editor", user));
console.log(
  `Until the next release, the new editor is for ${editors.map(([name]) => name).join(", ")}.`,
);

console.log("\nProduct types rules into the admin page:");
for (const text of ["staff or (beta and not eu)", "beta and not payed", "(staff or beta"]) {
  console.log(`\n  ${text}`);
  try {
    const rule = parseRule(text);
    const names = users.filter(([, user]) => rule.matches(user)).map(([name]) => name);
    console.log(`  Saved as "${rule.toString()}". On for ${names.join(", ")}.`);
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    console.log(`  ${" ".repeat(error.position)}^\n  ${error.message}`);
  }
}
