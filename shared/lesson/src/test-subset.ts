// Finds tests in a formatted file by their indentation, so that a move can show only some of them.

/** From `test("name"` to the line at the same depth that closes it, with the blank line above. */
const TEST =
  /^\n?(?: *\/\/.*\n)*( *)test(?:\.each\([\s\S]*?\))?\(\s*(?<quote>["'`])(?<name>.*?)(?<!\\)\k<quote>[\s\S]*?^\1\}?(?:, [\d_]+)?\);\n/gm;
const EMPTY_SUITE = /^\n?( *)describe\b.*\{\n\1\}\);\n/gm;

export function testNamesIn(source: string): string[] {
  return [...source.matchAll(TEST)].map(({ groups }) => groups?.["name"] ?? "");
}

export function keepTests(source: string, isKept: (name: string) => boolean): string {
  return source
    .replace(TEST, (test, _depth, _quote, name: string) => (isKept(name) ? test : ""))
    .replace(EMPTY_SUITE, "")
    .replaceAll("{\n\n", "{\n");
}
