import type { Call, Rule } from "@pattern-katas/lesson";
import { startApp } from "../../test/support/app.ts";

const waits: Call = {
  label: "`list.complete`",
  run: (code) => {
    const { list } = startApp(code.createApp, "add Milk").app;
    const shown: number[] = [];
    list.attach({
      render(todos: { done: boolean }[]) {
        if (todos[0]?.done) list.remove(1);
        shown.push(todos.length);
      },
    });
    list.complete(1);
    return shown.at(-1) === 0;
  },
};
const stops: Call = {
  label: "`list.attach`",
  run: (code) => {
    const { list } = startApp(code.createApp, "add Milk").app;
    let draws = 0;
    list.attach({ render: () => ++draws < 500 && list.complete(1) });
    return draws < 500;
  },
};

export default [
  {
    name: "A view that changes the list ends on the newest to-dos, and cannot go on for ever.",
    why: "One such view would show a deleted to-do, or freeze the app.",
    evidence: [
      { holds: waits, otherwise: "A view that removed a to-do finished by showing it." },
      { holds: stops, otherwise: "A view that changes the list every time was drawn 500 times." },
    ],
  },
] satisfies Rule[];
