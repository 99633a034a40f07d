// SQLite ignores case only from A to Z, and libsql cannot register a function or a collation.
// So both the search text and the name are reduced to a key, with one table of letters.

const plain = (letter: string) =>
  letter.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase().toLowerCase();

// Alphabets with case, from À to the end of extended Greek. Loose accents become nothing.
const LETTERS = Object.fromEntries(
  Array.from({ length: 0x2000 - 0xc0 }, (_, at) => String.fromCharCode(0xc0 + at))
    .filter((letter) => /[\p{Cased}\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Zinh}]/u.test(letter))
    .filter((letter) => plain(letter) !== letter && plain(letter).length <= 1)
    .map((letter) => [letter, plain(letter)]),
);

/** The text with no accents. "Écharpe" becomes "echarpe". LIKE ignores the case of A to Z. */
export function keyOf(text: string): string {
  return text.replace(/\P{ASCII}/gu, (letter) => LETTERS[letter] ?? letter);
}

/** Not in the table, and common enough to be worth skipping without a look-up. */
const SKIP = " abcdefghijklmnopqrstuvwxyz0123456789";

/**
 * SQL for the key of the `name` column. Each turn of `walk` replaces every copy of one letter.
 * MATERIALIZED lets SQLite build and index the table once for the whole search.
 */
export const NAME_KEY = `iif(name NOT GLOB '*[\u00C0-\u1FFF]*', lower(name), (
  WITH RECURSIVE
    letters(letter, plain) AS MATERIALIZED (
      SELECT key, value FROM json_each('${JSON.stringify(LETTERS)}')
    ),
    walk(folded, rest) AS (
      SELECT lower(name), ltrim(lower(name), '${SKIP}')
      UNION ALL
      SELECT
        iif(letter IS NULL, folded, replace(folded, letter, plain)),
        ltrim(replace(rest, substr(rest, 1, 1), ''), '${SKIP}')
      FROM walk LEFT JOIN letters ON letter = substr(rest, 1, 1)
      WHERE unicode(rest) > 0
    )
  SELECT folded FROM walk ORDER BY length(rest) LIMIT 1
))`;
