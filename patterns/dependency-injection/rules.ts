import type { Call, Rule } from "@pattern-katas/lesson";

const yes = async () => true;
const build: Call = {
  label: "`new OrderProcessor(…)`",
  run: (code) =>
    new code.OrderProcessor({
      stock: { reserve: yes, release: yes },
      gateway: { charge: yes },
      notifier: { send: yes },
    }),
};
const openShop: Call = { label: "`createShop`", run: (code) => code.createShop("data") };

export default [
  {
    name: "`OrderProcessor` knows nothing of files: `createShop` builds its three parts.",
    why: "The training till and the café would carry the shop's files with them.",
    evidence: [
      {
        written: /new (FileStock|CreditGateway|OutboxNotifier)\b|\.jsonl?"/,
        what: "the shop's own files",
        under: "OrderProcessor",
        atMost: 0,
      },
    ],
  },
  {
    name: "The shop runs on that same `OrderProcessor`, so the rules of an order are written once.",
    why: "A training till with its own copy does not follow the real rules for long.",
    evidence: [
      { call: openShop, runs: build },
      { written: /\.charge\(customer|[gG]ateway\.charge\(/, what: "the charge", atMost: 1 },
    ],
  },
  {
    name: "The three parts have types that fit anyone's parts, and not `any`.",
    why: "Those types are how the café learns what its card reader must do.",
    evidence: [
      { typed: build },
      {
        compiles: `declare const fake: (...args: unknown[]) => Promise<never>;
          const [stock, gateway] = [{ reserve: fake, release: fake }, { charge: fake }];
          new code.OrderProcessor({ stock, gateway, notifier: { send: fake } });`,
        otherwise: "An `OrderProcessor` with the café's own parts does not compile.",
      },
      {
        compiles: `declare const fine: never;
          // @ts-expect-error
          new code.OrderProcessor({ stock: 1, gateway: fine, notifier: fine });
          // @ts-expect-error
          new code.OrderProcessor({ stock: fine, gateway: 1, notifier: fine });
          // @ts-expect-error
          new code.OrderProcessor({ stock: fine, gateway: fine, notifier: 1 });`,
        otherwise: "The type checker accepts a number as one of the three parts.",
      },
    ],
  },
] satisfies Rule[];
