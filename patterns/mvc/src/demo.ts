import * as naive from "./naive/index.ts";
import { createApp, type View } from "./refactored/index.ts";

const write = (text: string) => console.log(`  terminal: ${text.replaceAll("\n", "   ")}`);

console.log("The naive app has one way in and one way out:");
naive.createApp(write).handle("add Buy milk");

const badge: View = {
  render: (todos) => console.log(`  badge: ${todos.filter(({ done }) => !done).length} left`),
};

console.log("\nThe refactored one gets a badge, and the user types a command:");
const app = createApp(write);
app.list.attach(badge);
app.handle("add Buy milk");

console.log("\nThe phone ticks it off. Nothing is typed, and both views follow:");
app.list.complete(1);

console.log("\nA mistake changes nothing, so only the person who typed it hears:");
app.handle("done 7");
