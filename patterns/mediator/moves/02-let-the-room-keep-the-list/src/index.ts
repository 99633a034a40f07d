export { ChatRoom } from "./chat-room.ts";
export type { Member, Show } from "./participants.ts";

export interface Message {
  readonly from: string;
  readonly text: string;
}
