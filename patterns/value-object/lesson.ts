import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Value Object",
  category: "idioms",
  order: 4,
  aliases: ["money"],
  smells: [
    "two parameters are always passed together",
    "every function that takes a number repeats the same checks on it",
  ],
  wishes: ["keep an amount and its unit together", "split money without losing a cent"],
  related: ["flyweight", "form-object", "prototype"],
  hints: [
    "Find a function that takes an amount and no currency. What can it safely do with it?",
    "Put the pair in a class. Move `checkWhole` into the constructor and the currency check into one private method, and have every operation return a new `Money`.",
    "End the constructor with `Object.freeze(this)`, and freeze the currency too. To split, take `leftOver = amount % ways` and `share = (amount - leftOver) / ways`; the first `Math.abs(leftOver)` shares each get `Math.sign(leftOver)` more.",
  ],
  traps: [
    {
      title: "The freeze is shallow",
      problem:
        "`Object.freeze(this)` does not reach inside the currency, so display code that sets `decimals` to 0 turns 10.50 EUR into 1050 EUR for everyone who holds that price.",
      caughtBy: "cannot be changed through its currency",
      edits: [
        {
          file: "currency.ts",
          find: "Object.freeze({ code, decimals: DECIMALS[code] })",
          replace: "{ code, decimals: DECIMALS[code] }",
        },
      ],
    },
    {
      title: "Currencies mix",
      problem:
        "`add` sums the amounts and keeps its own currency, so a tip of 500 yen goes on the bill as five euros.",
      caughtBy: "refuses to add or compare different currencies",
      edits: [
        {
          file: "money.ts",
          find: "    this.#checkCurrency(other);\n    return new Money(",
          replace: "    return new Money(",
        },
      ],
    },
    {
      title: "A split loses a cent",
      problem:
        "Each share is rounded by itself, so three guests pay 3.33 towards 10.00 and the bill is never fully paid.",
      caughtBy: "splits a bill without losing a cent, and the first shares take the extra",
      edits: [
        { file: "money.ts", find: "share + extra", replace: "Math.round(this.amount / ways)" },
      ],
    },
  ],
  debrief: [
    {
      question:
        "Given euros and pounds, `compare` throws but `equals` returns false. Why the difference?",
      answer:
        "Five euros are not five pounds, whatever the rate, so `equals` has a true answer. Which is more depends on a rate and a date. `Money` knows neither, and any answer would be a guess.",
    },
    {
      question: "Tables 4 and 9 ordered exactly the same. Should `Bill` be a value object too?",
      answer:
        "No. Their totals can be swapped and nobody could tell, but paying one bill must not settle the other. A bill has an identity that lasts while its content changes. It is an entity that holds values.",
    },
  ],
} satisfies PatternLesson;
