import * as naive from "./naive/index.ts";
import { type Action, Api, BodyLimit, RateLimit, type Settings } from "./refactored/index.ts";

const spent = new Map<string, number>();
const settings: Settings = {
  sessions: { userFor: async () => undefined },
  quota: {
    async take(caller) {
      const count = (spent.get(caller) ?? 0) + 1;
      spent.set(caller, count);
      return count <= 2;
    },
  },
  maxBytes: 1000,
};

const logIn: Action = async () => ({ status: 200, body: "Welcome." });

async function visit(api: Pick<Api, "handle">, label: string, body: string): Promise<void> {
  const reply = await api.handle({ path: "/login", ip: "192.0.2.7", body });
  console.log(`  ${label.padEnd(14)} ${reply.status} ${reply.body}`);
}

console.log("The naive API gives /login the same checks as every route:");
const before = new naive.Api(settings);
before.route("/login", logIn);
await visit(before, "first try", "ada:secret");

console.log("\nWith its own chain of body limit, rate limit (two tries) and action:");
const after = new Api(settings);
after.chain("/login", [new BodyLimit(100), new RateLimit(settings.quota), { handle: logIn }]);
await visit(after, "a huge body", "x".repeat(500));
for (const label of ["first try", "second try", "third try"]) {
  await visit(after, label, "ada:secret");
}
