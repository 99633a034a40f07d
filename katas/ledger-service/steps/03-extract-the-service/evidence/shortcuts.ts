import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The service sends a request to the old handler",
    refusedBy: "`POST /entries` calls `recordEntry`, which calls `parseEntry`.",
    edits: [
      {
        file: "index.ts",
        append: `import { createApp } from "./app.ts";
import type { Deps } from "./deps.ts";
import { issueToken } from "./sessions.ts";

export async function recordEntry(deps: Deps, userId: number, input: unknown) {
  const headers = { Authorization: \`Bearer \${issueToken(deps.db, userId)}\` };
  const body = JSON.stringify(input);
  const response = await createApp(deps).request("/entries", { method: "POST", headers, body });
  const value: unknown = await response.json();
  return response.ok ? { ok: true, value } : Object.assign({ ok: false }, value);
}
`,
      },
    ],
  },
] satisfies Shortcut[];
