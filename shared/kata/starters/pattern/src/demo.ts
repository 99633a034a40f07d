import * as naive from "./naive/index.ts";
import { greet } from "./refactored/index.ts";

console.log(`Naive: ${naive.greet("Ada")}`);
console.log(`Refactored: ${greet("Ada", (name) => `Hei, ${name}!`)}`);
