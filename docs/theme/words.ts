const COMMON = new Set("a an and are for i in is it its my of on or the to want with".split(" "));

/** A word as it is searched for: "Flags" and "flag" are one, and "the" is none. */
export function searchTerm(word: string): string | null {
  const lower = word.toLowerCase();
  return lower === "" || COMMON.has(lower) ? null : lower.replace(/(?<=\w{2}[^s])s$/, "");
}

export function wordsOf(text: string): string[] {
  return text.split(/[^\p{L}\p{N}]+/u);
}
