import type { ListFactory } from "./list-factory.ts";

export interface VoiceLink {
  prompt(key: number): string;
}

/** A link cannot be read aloud until the menu has given it a key. */
export const voice: ListFactory<VoiceLink> = {
  createLink: (label) => ({ prompt: (key) => `Press ${key} for ${label}.` }),
  createList: (links) => ({
    render: () => links.map((link, index) => link.prompt(index + 1)).join(" "),
  }),
};
