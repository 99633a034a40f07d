import type { Call, Rule } from "@pattern-katas/lesson";

const ok = async () => {};
const importWith = (name: string, text: string): Call => ({
  label: `\`${name}.run\``,
  run: (code, { watch }) => {
    const open = async () => ({ readFile: async () => text, close: ok });
    return watch(new code[name]({ save: ok }, open)).run();
  },
});

export default [
  {
    name: "`run` does not mention `capitalise`.",
    why: "Two methods can become one only when they are the same.",
    evidence: [
      { written: /capitalise/, what: "`capitalise`", in: importWith("TsvImporter", ""), atMost: 0 },
    ],
  },
] satisfies Rule[];
