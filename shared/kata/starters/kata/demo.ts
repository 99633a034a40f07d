import { average } from "./assembled/finished/src/index.ts";

console.log(`The average of 1, 2 and 6 is ${average([1, 2, 6])}.`);
