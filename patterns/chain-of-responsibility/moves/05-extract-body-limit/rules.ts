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
const check = (name: string, setting: unknown): Call => ({
  label: `\`${name}.handle\``,
  run: (code, { watch }) => watch(new code[name](setting)).handle(request, ok),
});

export default [
  {
    name: "`api.route` checks through `BodyLimit`.",
    why: "Our own checks should prove the interface before another team relies on it.",
    evidence: [{ exports: "BodyLimit" }, { call: route, runs: check("BodyLimit", 5) }],
  },
] satisfies Rule[];
