/** `trim` alone would let through a name made of zero-width spaces. */
export function isBlank(text: string): boolean {
  return !/[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u.test(text);
}

const characters = new Intl.Segmenter();

/** Counts characters as a reader does. `length` counts 🍓 as two. */
export function isLongerThan(longest: number, text: string): boolean {
  if (text.length <= longest) return false;
  let count = 0;
  for (const _ of characters.segment(text)) if (++count > longest) return true;
  return false;
}
