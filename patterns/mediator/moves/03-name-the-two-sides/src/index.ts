export { ChatRoom } from "./chat-room.ts";
export type { Member, Show } from "./participants.ts";
export type { Message, Participant, Room } from "./room.ts";
