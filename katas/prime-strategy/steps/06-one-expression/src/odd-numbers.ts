/** From `first`, which is odd, up to and including `last`. They are counted, never stored. */
export function oddNumbers(first: number, last: number) {
  return {
    some(matches: (n: number) => boolean): boolean {
      for (let n = first; n <= last; n += 2) if (matches(n)) return true;
      return false;
    },
  };
}
