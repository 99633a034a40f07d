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
const chain: Call = {
  label: "the code that calls the handlers of an `api.chain`",
  run(code, { spy }) {
    const api = new code.Api({ sessions, quota, maxBytes: 5 });
    api.chain("/notes", [{ handle: spy(ok) }]);
    return api.handle(request);
  },
};
const bodyLimit = check("BodyLimit", 5);
const NESTED = /(\.handle\(\w+,[^;{}]*=>[^;{}]*){2}\.handle\(/;

export default [
  {
    name: "`api.route` is a chain like any other: `SignIn`, `RateLimit`, `BodyLimit`, then the action.",
    why: "With two ways to serve a request, a security fix can reach one and miss the other.",
    evidence: [
      { call: route, runs: check("SignIn", sessions) },
      { call: route, runs: check("RateLimit", quota) },
      { call: route, runs: bodyLimit },
      { call: route, runs: chain },
      { written: NESTED, what: "three handlers that are linked by hand", atMost: 0 },
    ],
  },
  {
    name: "Each check is written once, in its own handler.",
    why: "A route should be able to take one check without the code of the others.",
    evidence: [
      { written: /Sign in first/, what: "the sign-in check", atMost: 1 },
      { written: /Too many requests/, what: "the rate limit", atMost: 1 },
      { written: /Send at most/, what: "the body limit", atMost: 1 },
      { written: /\.userFor\(|\.take\(/, what: "another check", under: bodyLimit, atMost: 0 },
    ],
  },
] satisfies Rule[];
