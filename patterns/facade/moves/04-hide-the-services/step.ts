import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Hide the services from the channels",
  reason: "A channel can no longer skip a step, and its test needs only one fake function.",
  refactoring: "Hide Delegate",
  passes: ["runs all three channels on place alone, with no service in reach"],
  finished: ["src/channels.ts", "src/index.ts"],
  hints: [
    "What does a channel use `services` for now?",
    "Move the three functions into `createChannels`, where they share its `orders` parameter.",
    'Type the parameter as `Pick<Orders, "place">`. `createShop` returns `createChannels(new Orders(services))`.',
  ],
} satisfies Move;
