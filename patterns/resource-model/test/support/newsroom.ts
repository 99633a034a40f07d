export const EIGHT = "2030-03-01T08:00:00.000Z";
export const NINE = "2030-03-01T09:00:00.000Z";

export const asDraft = { title: "Budget", status: "draft", publishedAt: null, publishedBy: null };

/** Two drafts, Budget (1) and Weather (2), and a clock that stands at eight until it is set. */
export function openNewsroom({ createApp, draft }) {
  let time = EIGHT;
  const now = () => new Date(time);
  const budget = draft("Budget");
  const app = createApp(
    new Map([
      ["1", budget],
      ["2", draft("Weather")],
    ]),
    now,
  );
  return {
    budget,
    now,
    setClock: (to) => (time = to),
    get: async (path) => (await app.request(path)).json(),
    send: (method, path, body) =>
      app.request(path, {
        method,
        headers: { "content-type": "application/json" },
        body: typeof body === "string" ? body : JSON.stringify(body),
      }),
  };
}
