import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Circuit Breaker",
  category: "application",
  order: 9,
  aliases: ["breaker"],
  smells: ["a remote call is retried in a tight loop", "one dead service makes every request slow"],
  wishes: ["stop calling a service that is down", "retry with back-off and a time-out"],
  related: ["proxy", "state", "decorator"],
  hints: [
    "There are three jobs here: limiting one attempt, repeating attempts, and remembering failures. Which of them must outlive a single quote?",
    "Write each as a wrapper around a function that returns a promise, and nest them: retry outside, then the breaker, then the time-out. Make the breaker once, in `createShipping`. It is closed with a count, open until some time, or half-open.",
    "Before a call: if open and the time is up, become half-open and go on; otherwise throw unless closed. Remember the state object that the call began in, and ignore its outcome if the state has been replaced since. Race the carrier against `clock.schedule`, and cancel in a `finally`. Do not retry a `CircuitOpenError`.",
  ],
  traps: [
    {
      title: "A permanent error is retried",
      problem:
        "The new retry helper repeats anything that throws. A parcel that is too heavy is offered three times, and the customer waits 600 ms longer for the same refusal.",
      caughtBy: "does not ask again about a parcel that the carrier has refused",
      edits: [{ file: "index.ts", find: "isFailure(error) && ", replace: "" }],
    },
    {
      title: "Half-open lets every call through",
      problem:
        "Only the open state refuses. During the trial, every waiting customer calls a carrier that has only just restarted.",
      caughtBy: "lets one trial through after 30 seconds, and refuses others while it runs",
      edits: [
        {
          file: "circuit-breaker.ts",
          find: 'this.#circuit.is !== "closed"',
          replace: 'this.#circuit.is === "open"',
        },
      ],
    },
    {
      title: "A success does not reset the count",
      problem:
        "Five unrelated failures in a week of good calls add up, and a healthy carrier is cut off for 30 seconds.",
      caughtBy: "starts counting again after a success",
      edits: [
        {
          file: "circuit-breaker.ts",
          find: "began.failures = failed ? began.failures + 1 : 0;",
          replace: "if (failed) began.failures += 1;",
        },
      ],
    },
    {
      title: "A late success closes the circuit",
      problem:
        "Any success is taken as proof of health. One slow answer from before the outage arrives just after the circuit opens, and the traffic is back at once.",
      caughtBy: "stays open when an attempt from before it opened succeeds late",
      edits: [
        {
          file: "circuit-breaker.ts",
          find: "    if (began !== this.#circuit) return;\n",
          replace:
            '    if (!failed) this.#circuit = { is: "closed", failures: 0 };\n    if (began !== this.#circuit) return;\n',
        },
      ],
    },
  ],
  debrief: [
    {
      question: "What changes if the breaker goes outside the retries?",
      answer:
        "It counts failed quotes in place of failed attempts. A dead carrier then gets fifteen calls before the circuit opens, quotes that have started keep retrying after it opens, and the single trial is three calls.",
    },
    {
      question: "Could `bookCollection` be wrapped in the same way as `quote`?",
      answer:
        "In the breaker and the time-out, yes. But a booking that timed out may have been made, so a retry could send two vans. Retry it only with a key that lets the carrier recognise the repeat.",
    },
  ],
} satisfies PatternLesson;
