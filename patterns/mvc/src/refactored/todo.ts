export interface Todo {
  readonly id: number;
  readonly title: string;
  readonly done: boolean;
}

/** All that the model knows about anything that shows it. */
export interface View {
  render(todos: readonly Todo[]): unknown;
}
