import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Adapter",
  category: "structural",
  order: 1,
  aliases: ["translator"],
  smells: [
    "a vendor's codes, units and callbacks run through your own logic",
    "changing supplier means rewriting the business rules",
  ],
  wishes: ["use a library whose interface does not fit", "swap one vendor for another"],
  related: ["facade", "bridge", "decorator", "proxy"],
  roles: [
    { role: "Target", playedBy: ["Gateway"], note: "the call that the shop wants" },
    { role: "Client", playedBy: ["Checkout"], note: "knows only the target" },
    {
      role: "Adaptee",
      playedBy: ["TillboxClient", "LarkpayClient"],
      note: "the vendors' interfaces",
    },
    {
      role: "Adapter",
      playedBy: ["TillboxAdapter", "LarkpayAdapter"],
      note: "each translates for one vendor",
    },
  ],
  hints: [
    "Go through `pay` line by line. Which lines would still be true if Tillbox closed down tomorrow?",
    "Move every line that knows about decimals, callbacks or codes into a class with a `charge` method, and pass that to `Checkout`. The check on the total, the two messages and the fee stay behind.",
    '`TillboxAdapter.charge` awaits `sale` and maps "00", "51" and "05" to the three statuses. `LarkpayAdapter.charge` wraps `createPayment` in a `try`, returns a status for the two codes it knows, and rethrows the rest. `createCheckout` is `new Checkout(new TillboxAdapter(tillbox))`.',
  ],
  traps: [
    {
      title: "19.99 becomes 1998 cents",
      problem:
        "In floating point, 19.99 times 100 falls just short of 1999. Cut off the fraction, and the accounts are wrong by a cent on some prices and right on most.",
      caughtBy: "reads 19.99 as exactly 1999 cents, and so finds no fee",
      edits: [
        {
          file: "tillbox-adapter.ts",
          find: 'Number(amount.replace(".", ""))',
          replace: "Math.trunc(Number(amount) * 100)",
        },
      ],
    },
    {
      title: "A decline code counts as paid",
      problem:
        "The callback had no error, so the adapter treats the sale as paid. But Tillbox reports a decline as an ordinary reply, and the goods leave unpaid.",
      caughtBy: "does not count code 05, a decline, as paid",
      edits: [
        {
          file: "tillbox-adapter.ts",
          find: '  if (code === "05") return { status: "declined" };\n  if (code !== "00") throw new Error(`Tillbox failed with code ${code}.`);\n',
          replace: "",
        },
      ],
    },
    {
      title: "Every error counts as a decline",
      problem:
        "A time-out may have taken the money. The customer is told that the card was declined, tries another, and pays twice.",
      caughtBy: "does not pass off a Larkpay outage as a decline",
      edits: [
        {
          file: "larkpay-adapter.ts",
          find: 'if (code === "card_declined") return { status: "declined" };\n      throw error;',
          replace: 'return { status: "declined" };',
        },
      ],
    },
  ],
  debrief: [
    {
      question: 'Why does "That card was declined." stay in `Checkout`, when code 05 moved out?',
      answer:
        "The sentence is the shop's and the code is Tillbox's. If the adapters held the wording, a French checkout would need every one of them edited, and no caller could act on a status without parsing English.",
    },
    {
      question:
        "Larkpay can split a payment into instalments and Tillbox cannot. Does that go on `Gateway`?",
      answer:
        "No. An adapter can translate what a vendor does, but cannot supply what it lacks, so Tillbox's method could only throw. Give instalments an interface of their own, and let only `LarkpayAdapter` implement it.",
    },
  ],
} satisfies PatternLesson;
