import * as naive from "./naive/index.ts";
import { ChatRoom, type Message } from "./refactored/index.ts";

const screen = ({ from, text }: Message) => console.log(`  ${from}: ${text}`);
const ignore = () => {};

console.log("Naive, with a member posing as a bot. Ben's screen:");
const before = new naive.ChatRoom();
const poser = before.join("statusbot", () => poser.send("All systems up."));
before.join("Ben", screen);
before.join("Ada", ignore).send("/status");

console.log("\nThrough the room. Ben's screen:");
const room = new ChatRoom();
room.addBot("statusbot", ({ text }) => (text === "/status" ? "All systems up." : undefined));
room.join("Ben", screen);
const ada = room.join("Ada", ignore);
ada.send("/status");

console.log("\nBen mutes the bot, and Ada asks again:");
room.mute("Ben", "statusbot");
ada.send("/status");
