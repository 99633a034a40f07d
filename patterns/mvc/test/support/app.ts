/** Starts the app and types `lines` into it. `screen()` is the last thing that it wrote. */
export function startApp(createApp, ...lines) {
  const written = [];
  const app = createApp((text) => void written.push(text));
  for (const line of lines) app.handle(line);
  return { app, written, screen: () => written.at(-1) };
}

/** A view that notes what it would show each time it is drawn. */
export class Badge {
  shown = [];

  render(todos) {
    this.shown.push(`${todos.filter(({ done }) => !done).length} of ${todos.length}`);
  }
}
