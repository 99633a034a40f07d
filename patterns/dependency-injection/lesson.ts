import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Dependency Injection",
  category: "application",
  order: 8,
  aliases: ["di", "composition-root"],
  smells: [
    "a constructor builds the services that its class talks to",
    "testing one rule needs real files, accounts or module mocks",
  ],
  wishes: [
    "run the same logic against fakes or another provider",
    "choose every implementation in one place",
  ],
  related: ["singleton", "strategy", "decorator"],
  hints: [
    "Does `process` use anything that is specific to files? Which lines of the class do?",
    "Move the three `new` expressions out to `createShop`, and have the constructor receive what they made. `process` need not change.",
    "Declare interfaces `Stock`, `Gateway` and `Notifier` with only the methods that `process` calls, and type the fields with them. The constructor takes `{ stock, gateway, notifier }` with no defaults, and throws an error with the name of any that is missing.",
  ],
  traps: [
    {
      title: "A default quietly builds the real one",
      problem:
        "A default gateway means that the old callers need no edit. Then someone leaves the gateway out of the training till, nothing complains, and trainees spend customers' credit.",
      caughtBy: "refuses to be built with a collaborator missing, and names it",
      edits: [
        {
          file: "order-processor.ts",
          find: "import { checkOrder,",
          replace: 'import { CreditGateway } from "./files.ts";\nimport { checkOrder,',
        },
        {
          file: "order-processor.ts",
          find: "constructor({ stock, gateway, notifier }: Collaborators)",
          replace:
            'constructor({ stock, gateway = new CreditGateway("data/credit.json"), notifier }: Omit<Collaborators, "gateway"> & { gateway?: Gateway })',
        },
      ],
    },
    {
      title: "One order's state is kept beside the collaborators",
      problem:
        "The root builds one processor for every request. Put the customer in a field, and the next order overwrites it during an `await`: Ada pays for Bob's pen.",
      caughtBy: "keeps two orders apart when one processor runs both at once",
      edits: [
        {
          file: "order-processor.ts",
          find: "  readonly #notifier: Notifier;\n",
          replace: '  readonly #notifier: Notifier;\n  #customer = "";\n',
        },
        {
          file: "order-processor.ts",
          find: "    checkOrder(order);\n",
          replace: "    checkOrder(order);\n    this.#customer = order.customer;\n",
        },
        { file: "order-processor.ts", find: "charge(customer,", replace: "charge(this.#customer," },
      ],
    },
    {
      title: "What was injected goes into a global",
      problem:
        "The gateway is stored where helpers can reach it without an argument. Each new processor replaces it, so opening the training till makes the real shop's goods free.",
      caughtBy: "keeps each processor to its own collaborators",
      edits: [
        {
          file: "order-processor.ts",
          find: "readonly #gateway: Gateway;",
          replace: "static gateway: Gateway;",
        },
        {
          file: "order-processor.ts",
          find: "this.#gateway = gateway",
          replace: "OrderProcessor.gateway = gateway",
        },
        {
          file: "order-processor.ts",
          find: "this.#gateway.charge",
          replace: "OrderProcessor.gateway.charge",
        },
      ],
    },
  ],
  debrief: [
    {
      question: "`process` still imports `checkOrder` directly. Why is that not injected too?",
      answer:
        "It touches nothing outside the order, and no till should have another. Injecting it would add an argument to every root and let a test pass with a rule that the shop does not use.",
    },
    {
      question:
        "Each request has a signed-in clerk, who must appear on the confirmation. Does the clerk go in the constructor?",
      answer:
        "Not in a processor that outlives the request, or the first clerk signs every order. Pass the clerk to `process`, or build a processor for each request around the same long-lived stock and gateway. An object must not keep a dependency whose life is shorter than its own.",
    },
  ],
} satisfies PatternLesson;
