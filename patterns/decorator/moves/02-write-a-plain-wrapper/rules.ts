import type { Call, Rule } from "@pattern-katas/lesson";

const forward: Call = {
  label: "`StoreWrapper`",
  async run(code) {
    const calls: string[] = [];
    const note =
      (method: string) =>
      async (...args: string[]) => {
        calls.push([method, ...args].join(" "));
        return "text";
      };
    const store = new code.StoreWrapper({
      save: note("save"),
      load: note("load"),
      remove: note("remove"),
    });
    await store.save("a", "text");
    const loaded = await store.load("a");
    await store.remove("a");
    return loaded === "text" && calls.join() === "save a text,load a,remove a";
  },
};

export default [
  {
    name: "`StoreWrapper` passes every call on to its store.",
    why: "A method that it drops would be missing from every layer.",
    evidence: [
      { exports: "StoreWrapper" },
      {
        holds: forward,
        otherwise: "A call did not reach the inner store, or `load` did not return its text.",
      },
    ],
  },
] satisfies Rule[];
