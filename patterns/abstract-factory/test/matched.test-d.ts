import { footnotes, renderPosts, voice } from "../src/matched/index.ts";

const url = "https://example.com/1";

voice.createList([voice.createLink("Tabs", url)]);
// @ts-expect-error A footnote link has no prompt for the menu to read.
voice.createList([footnotes.createLink("Tabs", url)]);
// @ts-expect-error A voice link has no address to print.
footnotes.createList([voice.createLink("Tabs", url)]);

renderPosts([], { createLink: voice.createLink, createList: voice.createList });
// @ts-expect-error Nor can one factory be put together from two families.
renderPosts([], { createLink: footnotes.createLink, createList: voice.createList });
