// Prints ratios, not times to compare between machines. The two sides of a ratio take turns within
// one run, so that a busy machine slows both, and each figure is the median of its rounds.
import { z } from "zod";
import { InputError, service } from "../src/index.ts";

const ROUNDS = 201;

type Task = () => Promise<unknown>;

/** In CPU time: on a busy machine, a long task is interrupted more often than a short one. */
async function nanosecondsEach(task: Task, times: number): Promise<number> {
  const start = process.cpuUsage();
  for (let i = 0; i < times; i++) await task();
  const { user, system } = process.cpuUsage(start);
  return ((user + system) * 1000) / times;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

async function compare(label: string, task: Task, baseline: Task, times: number) {
  const ours = [];
  const theirs = [];
  for (let round = -20; round < ROUNDS; round++) {
    const a = await nanosecondsEach(task, times);
    const b = await nanosecondsEach(baseline, times);
    if (round < 0) continue; // Warming up.
    ours.push(a);
    theirs.push(b);
  }
  const [a, b] = [median(ours), median(theirs)];
  const detail = `${(a / 1000).toFixed(2)} µs against ${(b / 1000).toFixed(2)} µs`;
  console.log(`${(a / b).toFixed(2).padStart(6)} ×  ${label} (${detail})`);
}

const inputs = { email: z.email(), name: z.string().min(1), age: z.int().min(18) };
const internals = { domain: z.string() };
const outputs = { id: z.number() };
const domainOf = (email: string) => email.slice(email.indexOf("@") + 1);
const save = async (name: string, domain: string) => name.length + domain.length;

const CreateCustomer = service("CreateCustomer")
  .inputs(inputs)
  .internals(internals)
  .outputs(outputs)
  .step("find domain", ({ inputs }) => ({ domain: domainOf(inputs.email) }))
  .step("save", async ({ inputs, internals }) => ({
    id: await save(inputs.name, internals.domain),
  }));

function byHand(prepare: <S extends z.ZodType>(schema: S) => S) {
  const inputSchema = prepare(z.strictObject(inputs));
  const domainSchema = prepare(internals.domain);
  const idSchema = prepare(outputs.id);
  return async (given: unknown) => {
    const { email, name } = inputSchema.parse(given);
    const domain = domainSchema.parse(domainOf(email));
    const id = idSchema.parse(await save(name, domain));
    return { ok: true, value: { id } };
  };
}
const plainByHand = byHand((schema) => schema);
// The library compiles its schemas. Against this one, the ratio is the library's own cost.
const compiledByHand = byHand(z.compile);

const Total = service("Total")
  .inputs({ lines: z.array(z.object({ sku: z.string(), cents: z.int() })) })
  .outputs({ cents: z.int() })
  .step("add", ({ inputs }) => ({ cents: inputs.lines.reduce((sum, l) => sum + l.cents, 0) }));

function total(length: number): Task {
  const lines = Array.from({ length }, (_, cents) => ({ sku: `sku-${cents}`, cents }));
  return () => Total.call({ lines });
}

const Filter: z.ZodType = z.lazy(() =>
  z.discriminatedUnion("op", [
    z.object({ op: z.literal("eq"), value: z.string() }),
    z.object({ op: z.literal("and"), of: z.array(Filter) }),
    z.object({ op: z.literal("or"), of: z.array(Filter) }),
    z.object({ op: z.literal("not"), of: z.array(Filter) }),
  ]),
);
const Search = service("Search")
  .inputs({ filter: Filter })
  .rescue(InputError, ({ message }) => ({ message }));

/** `width` wrong comparisons, under `depth` levels of "and". */
function refusal(depth: number, width: number): Task {
  let of: unknown[] = Array.from({ length: width }, () => ({ op: "eq", value: 1 }));
  for (let level = 0; level < depth; level++) of = [{ op: "and", of }];
  return async () => {
    const result = await Search.call({ filter: of[0] });
    if (result.ok || !result.error.message.includes("expected string")) {
      throw new Error("The filter was not refused for its comparisons.");
    }
  };
}

const ada = { email: "ada@example.com", name: "Ada", age: 36 };
console.log(`Node ${process.version}, medians of ${ROUNDS} interleaved rounds, in CPU time`);
await compare(
  "three inputs and two steps, against the same checks by hand",
  () => CreateCustomer.call(ada),
  () => plainByHand(ada),
  2000,
);
await compare(
  "the same, when the hand-written function uses z.compile too",
  () => CreateCustomer.call(ada),
  () => compiledByHand(ada),
  2000,
);
await compare("a list of 1,000 against a list of 100", total(1000), total(100), 50);
await compare("a list of 10,000 against a list of 1,000", total(10_000), total(1000), 5);
await compare("refusing a depth of 200 against 20", refusal(200, 1), refusal(20, 1), 1);
await compare("refusing a width of 1,000 against 100", refusal(1, 1000), refusal(1, 100), 1);
await compare(
  "refusing 200 deep and 200 wide against 20 and 20",
  refusal(200, 200),
  refusal(20, 20),
  1,
);
