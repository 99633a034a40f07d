import { createApp } from "../src/refactored/index.ts";

createApp(() => {}).list.attach({
  render(todos) {
    // @ts-expect-error A view may not reorder the list in place.
    todos.reverse();
    for (const todo of todos.toSorted((a, b) => b.id - a.id)) {
      // @ts-expect-error Nor may it tick a to-do.
      todo.done = true;
    }
  },
});
