import { type Digest, webAddress } from "../refactored/digest.ts";
import type { Part } from "../refactored/index.ts";

/** Abstract factory: each family names its own type of link, and its list accepts no other. */
export interface ListFactory<Link> {
  // Properties, since the type checker is less strict about the parameters of a method.
  createLink: (label: string, url: string) => Link;
  createList: (links: readonly Link[]) => Part;
}

/** Client: passes links from one step to the other, and cannot look inside them. */
export function renderPosts<Link>(posts: Digest["posts"], factory: ListFactory<Link>): string {
  const links = posts.map(({ title, url }) => factory.createLink(title, webAddress(url)));
  return factory.createList(links).render();
}
