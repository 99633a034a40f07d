export { type FootnoteLink, footnotes } from "./footnotes.ts";
export { type ListFactory, renderPosts } from "./list-factory.ts";
export { voice, type VoiceLink } from "./voice.ts";
