// Generates trees of calls. The model knows nothing of savepoints: a call's rows and its notice
// must exist exactly when it, and every attempt above it, was reported as a success.
import fc from "fast-check";
import { expect } from "vitest";
import { AfterCommitError, service } from "../src/index.ts";
import { never, pause, pauses, sorted } from "./helpers.ts";

const SEED = Number(process.env.MODEL_SEED ?? 1);
const RUNS = Number(process.env.MODEL_RUNS ?? 40);

const FAULTS = ["fails", "throws", "bad statement", "bad commit", "hangs", "flaky"];

/** The ways to write a `wrap`. `limit` rejects after some turns of the event loop. */
const WRAPS = {
  plain: (run, { transaction }) => transaction(run),
  "retry outside": (run, { transaction }) => transaction(run).catch(() => transaction(run)),
  "retry inside": (run, { transaction }) => transaction(() => run().catch(run)),
  "limit outside": (run, { transaction }, limit) => Promise.race([transaction(run), limit()]),
  "limit inside": (run, { transaction }, limit) =>
    transaction(() => Promise.race([run(), limit()])),
  "limit and retry": (run, { transaction }, limit) =>
    Promise.race([transaction(run), limit()]).catch(() => transaction(run)),
  swallow: (run, { transaction }) => transaction(() => run().catch(() => {})),
};

const mostly = (usual, others) =>
  fc.oneof(
    { weight: 2, arbitrary: fc.constant(usual) },
    { weight: 1, arbitrary: fc.constantFrom(...others) },
  );

const tree = (depth) =>
  fc.record({
    wrap: mostly("plain", Object.keys(WRAPS)),
    fault: mostly("none", FAULTS),
    delay: fc.nat(3),
    patience: fc.nat(25),
    start: fc.constantFrom("in order", "together", "late"),
    forwardsFailure: fc.boolean(),
    children: depth === 0 ? fc.constant([]) : fc.array(tree(depth - 1), { maxLength: 3 }),
  });

const isSound = ({ wrap, fault, children }) =>
  (fault === "none" || (fault === "flaky" && wrap.startsWith("retry"))) &&
  !wrap.startsWith("limit") &&
  children.every(isSound);

async function play(database, trees) {
  const calls = [];
  const pending = [];
  const notices = [];
  let attempts = 0;

  function start(node, parent, delay = 0) {
    const call = { node, parent, tries: 0, outcome: undefined, kept: undefined };
    calls.push(call);
    const settled = pauses(delay)
      .then(() => serviceFor(call).call())
      .then(
        ({ ok }) => (ok ? "succeeded" : "failed"),
        (error) => (error instanceof AfterCommitError ? "committed, then gave up" : "threw"),
      )
      .then((outcome) => (call.outcome = outcome));
    pending.push(settled);
    return settled;
  }

  async function callChildren({ children, start: how, forwardsFailure }, attempt) {
    async function callOne(child) {
      const outcome = await start(child, attempt);
      if (forwardsFailure && outcome !== "succeeded") throw new Error("A child failed");
    }
    if (how === "together") await Promise.all(children.map(callOne));
    else if (how === "in order") for (const child of children) await callOne(child);
    else for (const child of children) void start(child, attempt, child.patience);
  }

  function serviceFor(call) {
    const { node } = call;
    const limit = () => pauses(node.patience).then(() => Promise.reject(new Error("Too slow")));
    const options = node.fault === "hangs" ? { timeout: 3 } : {};
    const transaction = (work) => database.transaction(work, options);
    const byContext = new Map();
    const wrap = (run) => WRAPS[node.wrap](run, { transaction }, limit);

    return service("Node").stage({ wrap }, (stage) =>
      stage
        .step("work", async ({ fail, outputs }) => {
          const attempt = { id: `n${attempts++}`, call, isFirst: call.tries++ === 0 };
          byContext.set(outputs, attempt);
          await database.insert(`${attempt.id} before`);
          await callChildren(node, attempt);
          await pauses(node.delay);
          await database.insert(`${attempt.id} after`);

          if (node.fault === "fails") fail({ message: "No" });
          if (node.fault === "throws") throw new Error("Crash");
          if (node.fault === "flaky" && attempt.isFirst) throw new Error("Busy");
          if (node.fault === "bad statement") await database.insert(`${attempt.id} after`);
          if (node.fault === "bad commit") await database.spoilCommit();
          if (node.fault === "hangs") await never();
        })
        // Of a call's attempts, the one that counts is the last to get this far.
        .step("finish", ({ outputs }) => void (call.kept = byContext.get(outputs)))
        .afterCommit("tell", async () => {
          const { id } = call.kept;
          notices.push(id);
        }),
    );
  }

  for (const node of trees) void start(node, undefined, node.delay);
  // A step that was given up on may still be about to start a call.
  do {
    await Promise.all(pending.splice(0));
    await pauses(8);
  } while (pending.length > 0);
  return { calls, notices };
}

function isCommitted({ outcome, parent }) {
  if (outcome === "failed" || outcome === "threw") return false;
  return !parent || (parent.call.kept === parent && isCommitted(parent.call));
}

/** Throws on the first tree that breaks a rule. */
export async function checkModel(database) {
  const seen = new Set();

  await fc.assert(
    fc.asyncProperty(fc.array(tree(2), { minLength: 1, maxLength: 3 }), async (trees) => {
      await database.transaction(() => database.exec("DELETE FROM notes"));
      const { calls, notices } = await play(database, trees);

      const committed = calls.filter(isCommitted).map(({ kept }) => kept.id);
      const rows = committed.flatMap((id) => [`${id} before`, `${id} after`]);
      await database.transaction(() => pause().then(() => database.insert("usable")));
      expect(await database.rows()).toEqual(sorted([...rows, "usable"]));
      expect(sorted(notices)).toEqual(sorted(committed));
      expect(await database.isIdle()).toBe(true);

      for (const { node, parent, outcome } of calls) {
        // Refusing everything would keep the rules above.
        if (!parent && isSound(node)) expect(outcome).toBe("succeeded");
        seen.add(outcome).add(node.fault).add(node.wrap).add(parent?.call.node.start);
      }
    }),
    { seed: SEED, numRuns: RUNS, endOnFailure: true },
  );

  const wanted = ["succeeded", "failed", "threw", "late", ...FAULTS, ...Object.keys(WRAPS)];
  return { neverGenerated: wanted.filter((each) => !seen.has(each)) };
}
