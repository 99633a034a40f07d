const VISIBLE = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

export interface Todo {
  id: number;
  title: string;
  done: boolean;
}

export interface View {
  render(todos: Todo[]): void;
}

export class Refusal extends Error {}

export function createList() {
  const todos = new Map<number, Todo>();
  const views = new Set<{ view: View }>();
  let lastId = 0;

  function draw(view: View): void {
    try {
      view.render(structuredClone([...todos.values()]));
    } catch {
      // One broken display must not stop the others.
    }
  }
  function changed(): void {
    for (const { view } of Array.from(views)) draw(view);
  }
  function find(id: number): Todo {
    const todo = todos.get(id);
    if (!todo) throw new Refusal(`There is no to-do ${id}.`);
    return todo;
  }

  return {
    add(title: string): void {
      if (!VISIBLE.test(title)) throw new Refusal("A to-do needs a title.");
      todos.set(++lastId, { id: lastId, title: title.trim(), done: false });
      changed();
    },
    complete(id: number): void {
      find(id).done = true;
      changed();
    },
    remove(id: number): void {
      todos.delete(find(id).id);
      changed();
    },
    attach(view: View): () => void {
      const entry = { view };
      views.add(entry);
      draw(view);
      return () => void views.delete(entry);
    },
  };
}
