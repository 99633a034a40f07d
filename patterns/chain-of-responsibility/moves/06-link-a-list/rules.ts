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
    name: "A route's handlers are listed before a request arrives.",
    why: "While the code that serves a request names the checks, every route gets the same ones.",
    evidence: [
      {
        written: /new (SignIn|RateLimit|BodyLimit)\b/,
        what: "a check that it builds itself",
        under: route,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
