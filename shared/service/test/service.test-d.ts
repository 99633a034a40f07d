import { expectTypeOf } from "vitest";
import { z } from "zod";
import {
  type Failure,
  InputError,
  type InputsOf,
  oneOfClasses,
  type OutputsOf,
  rule,
  service,
} from "../src/index.ts";

const declared = service("CreateCustomer")
  .inputs({
    email: z.email(),
    middleName: z.string().optional(),
    newsletter: z.stringbool().default(false),
  })
  .internals({ domain: z.string(), tries: z.number().default(0) })
  .outputs({ id: z.number(), plan: z.enum(["free", "paid"]).default("free") });
const CreateCustomer = declared.step("create", async () => ({ id: 1, plan: "paid" }));
const email = "ada@example.com";

// Callers give what zod accepts, and get what zod makes.
expectTypeOf<InputsOf<typeof CreateCustomer>>().toEqualTypeOf<{
  email: string;
  middleName?: string | undefined;
  newsletter?: string | undefined;
}>();
expectTypeOf<OutputsOf<typeof CreateCustomer>>().toEqualTypeOf<{
  id: number;
  plan: "free" | "paid";
}>();
expectTypeOf((await CreateCustomer.callOrThrow({ email })).id).toEqualTypeOf<number>();

// @ts-expect-error the inputs are missing
await CreateCustomer.call();
// @ts-expect-error a required input is missing
await CreateCustomer.call({});
// @ts-expect-error an input has the wrong type
await CreateCustomer.call({ email: 7 });
// @ts-expect-error an input is unknown
await CreateCustomer.callOrThrow({ email, admin: true });
await service("Ping").call();
// @ts-expect-error a service with no inputs takes none
await service("Ping").call({ host: "a" });

// A result must be narrowed before it is read.
const result = await CreateCustomer.call({ email });
// @ts-expect-error it may be a failure
console.log(result.value);
if (result.ok) expectTypeOf(result.value.id).toEqualTypeOf<number>();
else expectTypeOf(result.error).toEqualTypeOf<Failure>();
result
  .onSuccess((value) => expectTypeOf(value.id).toEqualTypeOf<number>())
  .onFailure("taken", (error) => expectTypeOf(error).toEqualTypeOf<Failure>());

// A step sees what earlier steps are sure to have set.
declared
  .step("before", ({ inputs, internals }) => {
    expectTypeOf(inputs.newsletter).toEqualTypeOf<boolean>();
    expectTypeOf(internals.domain).toEqualTypeOf<string | undefined>();
    expectTypeOf(internals.tries).toEqualTypeOf<number>();
  })
  .step("set", ({ inputs, fail }) => (inputs.email ? { domain: "a" } : fail({ message: "No" })))
  .step("perhaps", { when: ({ inputs }) => inputs.newsletter }, () => ({ id: 1 }))
  .step("one branch", async ({ inputs }) => (inputs.newsletter ? { id: 1 } : undefined))
  .step("either", ({ inputs }) => (inputs.newsletter ? { id: 1 } : { tries: 1 }))
  .step("after", ({ internals, outputs }) => {
    expectTypeOf(internals.domain).toEqualTypeOf<string>();
    expectTypeOf(outputs.id).toEqualTypeOf<number | undefined>();
  });

// @ts-expect-error an output has the wrong type
declared.step("wrong", () => ({ id: "1" }));
// @ts-expect-error an output is undeclared
declared.step("extra", () => ({ id: 1, name: "Ada" }));
// @ts-expect-error an output is undeclared, in an async step
declared.step("extra", async () => ({ id: 1, name: "Ada" }));
// @ts-expect-error an output is undeclared, on a service with none
service("Ping").step("extra", async () => ({ id: 1 }));
// @ts-expect-error a step returns something that is not attributes
declared.step("count", () => 1);
// @ts-expect-error early success has the wrong output
declared.step("early", ({ succeed }) => succeed({ id: "1" }));
// @ts-expect-error a failure has no message
declared.step("fail", ({ fail }) => fail({ type: "taken" }));
// @ts-expect-error the blamed input does not exist
declared.step("fail", ({ failInput }) => failInput("emial", { message: "Taken" }));
declared.step("assign", ({ outputs }) => {
  // @ts-expect-error a step sets a value by returning it
  outputs.id = 1;
});

// What a stage sets is sure afterwards, unless the stage has a condition.
declared
  .stage({ wrap: (run) => run() }, (stage) => stage.step("set", () => ({ domain: "a" })))
  .stage({ when: ({ inputs }) => inputs.newsletter }, (stage) =>
    stage.step("set", ({ internals }) => ({ id: internals.domain.length })),
  )
  .afterCommit("tell", (state) => {
    expectTypeOf(state.internals.domain).toEqualTypeOf<string>();
    expectTypeOf(state.outputs.id).toEqualTypeOf<number | undefined>();
    expectTypeOf(state).not.toHaveProperty("fail");
  });
// @ts-expect-error a stage holds only steps
declared.stage({}, (stage) => stage.inputs({ name: z.string() }));

// Steps use the inside name, and callers the declared one.
const Renamed = service("Renamed")
  .inputs({ user_id: z.number() }, { as: { user_id: "userId" } })
  .outputs({ user_name: z.string() }, { as: { user_name: "name" } })
  .step("name", ({ inputs }) => ({ name: inputs.userId.toFixed() }));
expectTypeOf(await Renamed.callOrThrow({ user_id: 1 })).toEqualTypeOf<{ user_name: string }>();
// @ts-expect-error the caller uses the inside name
await Renamed.call({ userId: 1 });
// @ts-expect-error the renamed input does not exist
service("Renamed").inputs({ user_id: z.number() }, { as: { userid: "userId" } });

// An extension may narrow its parent's attributes, but not change their type.
CreateCustomer.extend("CreateStaff").inputs({ email: z.email().endsWith("@example.com") });
// @ts-expect-error the parent's steps need a string
CreateCustomer.extend("CreateStaff").inputs({ email: z.number() });

// Dependencies.
const Stamp = service("Stamp")
  .dependencies<{ save: (at: number) => void; table: string }>()
  .dependencies({ now: () => Date.now() })
  .step("stamp", ({ deps }) => deps.save(deps.now()));
await Stamp.with({ save: () => {} })
  .with({ table: "stamps" })
  .call();
const everything = { save: () => {}, table: "stamps", now: () => 1, unrelated: true };
await Stamp.with(everything).call();
// @ts-expect-error a dependency has not been provided
await Stamp.with({ save: () => {} }).call();
// @ts-expect-error a dependency has the wrong type
Stamp.with({ now: () => "noon" });
// @ts-expect-error a dependency is unknown
Stamp.with({ table: "stamps", clock: () => 1 });

// Rescues, hooks and rules.
class Declined extends Error {
  code = 51;
}
declared.rescue(Declined, (error) => ({ message: error.code.toFixed() }));
declared.rescue([Declined, InputError], (error) => {
  expectTypeOf(error).toEqualTypeOf<Declined | InputError>();
  return { message: error.message };
});
// @ts-expect-error a hook must hand the result on
declared.around(async (next) => {
  await next();
});
// @ts-expect-error an error class must extend the one it replaces
declared.configure({ errors: { input: Declined } });
z.number().check(rule("even", (value) => value % 2 === 0));
// @ts-expect-error the rule is for another type
z.string().check(rule("even", (value: number) => value % 2 === 0));
const Raise = service("Raise").inputs({ error: oneOfClasses([Declined]) });
await Raise.call({ error: Declined });
// @ts-expect-error an instance is not the class
await Raise.call({ error: new Declined() });

// Before a step sets it, an attribute is sure to be there only if its schema supplies a value.
service("Unset")
  .internals({
    coerced: z.coerce.number(),
    frozen: z.coerce.number().readonly(),
    prepared: z.preprocess(Number, z.number()),
    converted: z.unknown().transform(Number),
    piped: z.string().optional().pipe(z.string()),
    coercedOrOne: z.coerce.number().default(1),
    caught: z.coerce.number().catch(1),
    preparedOrOne: z.preprocess((value) => value, z.number().default(1)),
    filled: z
      .number()
      .optional()
      .transform((n) => n ?? 1),
    checkedOne: z.number().default(1).pipe(z.int()),
  })
  .step("read", ({ internals }) => {
    expectTypeOf(internals).toEqualTypeOf<{
      readonly coerced: number | undefined;
      readonly frozen: number | undefined;
      readonly prepared: number | undefined;
      readonly converted: number | undefined;
      readonly piped: string | undefined;
      readonly coercedOrOne: number;
      readonly caught: number;
      readonly preparedOrOne: number;
      readonly filled: number;
      readonly checkedOne: number;
    }>();
  });
