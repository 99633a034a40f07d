import type { Call, Rule } from "@pattern-katas/lesson";

const request = { path: "/notes", ip: "192.0.2.7", token: "ada-token", body: "hi" };
const ok = async () => ({ status: 200, body: "done" });
const sessions = { userFor: async () => "ada" };
const quota = { take: async () => true };

const route: Call = {
  label: "a request to an `api.route`",
  run(code, { watch }) {
    const api = new code.Api({ sessions, quota, maxBytes: 5 });
    api.route("/notes", ok);
    return watch(api).handle(request);
  },
};

export default [
  {
    name: "Each refusal stands beside its check.",
    why: "A check cannot be moved out while the other checks are inside it.",
    evidence: [
      {
        written: /(Send at most|Too many requests).*Sign in first|Send at most.*Too many requests/,
        what: "the refusals in reverse order",
        under: route,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
