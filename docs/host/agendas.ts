export interface Agenda {
  id: string;
  title: string;
  summary: string;
  days: {
    title?: string;
    /** As "09:00". Each slot's time is worked out from this. */
    start: string;
    slots: {
      minutes: number;
      what: string;
      lesson?: string;
      /** Takes a pattern by its moves. `steps` then counts those. */
      guided?: boolean;
      steps?: [number, number];
    }[];
  }[];
}

export const agendas: Agenda[] = [
  {
    id: "one-hour",
    title: "One hour",
    summary: "A lunchtime taste. People leave having reached Strategy by small, safe moves.",
    days: [
      {
        start: "12:00",
        slots: [
          { minutes: 5, what: "Pair up, and check that every pair sees a verdict" },
          {
            minutes: 5,
            what: "Make the first move on the projector",
            lesson: "prime-strategy",
            steps: [1, 1],
          },
          {
            minutes: 25,
            what: "Pairs pull the guards out, and pass them in",
            lesson: "prime-strategy",
            steps: [2, 7],
          },
          {
            minutes: 10,
            what: "Show the rest in the stepper, with the pay-off",
            lesson: "prime-strategy",
            steps: [8, 11],
          },
          {
            minutes: 10,
            what: "Step through the same pattern in code from work, and guess its traps",
            lesson: "strategy",
            guided: true,
          },
          { minutes: 5, what: "Each pair names an if in their own code that they would keep" },
        ],
      },
    ],
  },
  {
    id: "half-day",
    title: "Half a day",
    summary: "The whole first kata, then one pattern from each family.",
    days: [
      {
        start: "09:00",
        slots: [
          { minutes: 10, what: "Pair up. What a pattern is, and what it costs" },
          {
            minutes: 55,
            what: "Learn the rhythm: one move, save, next",
            lesson: "prime-strategy",
            steps: [1, 11],
          },
          {
            minutes: 40,
            what: "Behavioural: listeners that come and go",
            lesson: "observer",
            guided: true,
          },
          { minutes: 15, what: "Break, and change partners" },
          {
            minutes: 45,
            what: "Structural: flags become layers",
            lesson: "decorator",
            guided: true,
          },
          {
            minutes: 55,
            what: "Creational: a query built in steps",
            lesson: "builder",
            guided: true,
          },
          { minutes: 20, what: "Each pair brings a smell from work, and looks for its pattern" },
        ],
      },
    ],
  },
  {
    id: "two-days",
    title: "Two days",
    summary: "For a back-end team. Each day teaches the patterns that its closing kata needs.",
    days: [
      {
        title: "Day 1: the classic patterns",
        start: "09:00",
        slots: [
          { minutes: 15, what: "Pair up. What a pattern is, and refactoring under passing tests" },
          { minutes: 55, what: "Learn the rhythm", lesson: "prime-strategy", steps: [1, 11] },
          { minutes: 15, what: "Break" },
          {
            minutes: 35,
            what: "The same pattern as one challenge, with no moves to follow",
            lesson: "strategy",
          },
          {
            minutes: 60,
            what: "The same diagram, for another reason",
            lesson: "state",
            guided: true,
          },
          { minutes: 60, what: "Lunch, and change partners" },
          {
            minutes: 45,
            what: "A wrapper that keeps the interface",
            lesson: "decorator",
            guided: true,
          },
          { minutes: 45, what: "A wrapper that changes it", lesson: "adapter", guided: true },
          { minutes: 15, what: "Break" },
          {
            minutes: 95,
            what: "A state machine and a decorator together",
            lesson: "approval-flow",
            steps: [1, 11],
          },
          { minutes: 20, what: "Look-alikes: pairs explain one group each to the room" },
        ],
      },
      {
        title: "Day 2: where logic belongs",
        start: "09:00",
        slots: [
          { minutes: 45, what: "Failure as a value", lesson: "result", guided: true },
          {
            minutes: 40,
            what: "Rules that belong to a screen",
            lesson: "form-object",
            guided: true,
          },
          { minutes: 15, what: "Break" },
          {
            minutes: 40,
            what: "One operation, for any caller",
            lesson: "service-object",
            guided: true,
          },
          {
            minutes: 40,
            what: "Read the case for nouns, then split the room and argue it",
            lesson: "resource-model",
          },
          { minutes: 60, what: "Lunch, and change partners" },
          { minutes: 70, what: "Take the handler apart", lesson: "ledger-service", steps: [1, 6] },
          { minutes: 15, what: "Break" },
          {
            minutes: 75,
            what: "Build a transfer that is never half made",
            lesson: "ledger-service",
            steps: [7, 12],
          },
          {
            minutes: 35,
            what: "Show GraphQL, the job and the service library in the stepper",
            lesson: "ledger-service",
            steps: [13, 26],
          },
          {
            minutes: 25,
            what: "Each pair picks a handler at work, and writes down its first move",
          },
        ],
      },
    ],
  },
];
