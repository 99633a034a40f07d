// SQLite ignores case only from A to Z, and libsql cannot register a function or a collation.
// So both the search text and the name are reduced to a key, with one table of letters.

const plain = (letter: string) =>
  letter.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase().toLowerCase();

// Latin, Greek and Cyrillic. Loose accents become nothing, so they go last, past the end of TO.
const LETTERS = Array.from({ length: 0x2000 - 0xc0 }, (_, at) => String.fromCharCode(0xc0 + at))
  .filter((letter) => /[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Zinh}]/u.test(letter))
  .filter((letter) => plain(letter) !== letter && plain(letter).length <= 1)
  .sort((a, b) => plain(b).length - plain(a).length);
const FROM = LETTERS.join("");
const TO = LETTERS.map(plain).join("");

/** The text with no accents. "Écharpe" becomes "echarpe". LIKE ignores the case of A to Z. */
export function keyOf(text: string): string {
  return text.replace(/\P{ASCII}/gu, (letter) => (FROM.includes(letter) ? plain(letter) : letter));
}

/** SQL for the key of the `name` column. Only a name that is not ASCII is read letter by letter. */
export const NAME_KEY = `iif(name NOT GLOB '*[^ -~]*', lower(name), (
  WITH RECURSIVE walk(done, letter, rest) AS (
    SELECT '', '', lower(name)
    UNION ALL
    SELECT
      done || iif(letter <= '~', letter, substr(letter || '${TO}', instr('${FROM}', letter) + 1, 1)),
      substr(rest, 1, 1),
      substr(rest, 2)
    FROM walk WHERE letter || rest <> ''
  )
  SELECT done FROM walk WHERE letter || rest = ''
))`;
