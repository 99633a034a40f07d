// Finds tests in a formatted file by their indentation, so that a move can show only some of them.

/**
 * From `test("name"` to the end of that line, if it closes there, or else to the line at the same
 * depth that closes it. The comments and the blank line above it are part of it.
 */
const TEST =
  /^\n?(?: *\/\/.*\n)*( *)test(?:\.each\([\s\S]*?\))?\(\s*(?<quote>["'`])(?<name>.*?)(?<!\\)\k<quote>(?:.*|[\s\S]*?^\1\}?(?:, [\d_]+)?)\);\n/gm;
const EMPTY_SUITE = /^\n?( *)describe\b.*\{\n\1\}\);\n/gm;
const GAP_AT_TOP_OF_SUITE = /(\) => \{\n)\n/g;

export function testNamesIn(source: string): string[] {
  return [...source.matchAll(TEST)].map(({ groups }) => groups?.["name"] ?? "");
}

export function keepTests(source: string, isKept: (name: string) => boolean): string {
  return source
    .replace(TEST, (test, _depth, _quote, name: string) => (isKept(name) ? test : ""))
    .replace(EMPTY_SUITE, "")
    .replace(GAP_AT_TOP_OF_SUITE, "$1");
}
