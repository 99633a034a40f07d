import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Resource Model",
  category: "application",
  order: 4,
  aliases: ["rest-resource"],
  smells: [
    "services come in pairs, such as Publish and Unpublish, that write the same fields",
    "routes end in verbs, and each has its own idea of the record's state",
  ],
  wishes: ["keep an action and its undoing in one place", "fit a verb into REST routes"],
  related: ["service-object", "state", "command"],
  hints: [
    "Three places in the naive code ask whether an article is published. Which of them would be right about one that is scheduled?",
    "Make the two `call` methods `create` and `destroy` on one class that holds the article and the clock. Give it a `status` getter, and let every one of those three places ask it.",
    'Drop the stored `status`. The getter gives "draft" if `publishedAt` is null, "scheduled" if it is after `now()`, and else "published". `create` throws unless it is a draft, and `destroy` throws if it is. Register each handler on both its routes, and add `status` to the JSON.',
  ],
  traps: [
    {
      title: "Unpublishing leaves a field behind",
      problem:
        "`destroy` clears the date, which is all that `status` reads. The draft still says that Ada published it.",
      caughtBy: "leaves no trace of the publication after unpublishing",
      edits: [
        {
          file: "publication.ts",
          find: "Object.assign(this.#article, UNPUBLISHED);",
          replace: "this.#article.publishedAt = null;",
        },
      ],
    },
    {
      title: "Publishing twice passes",
      problem:
        'The guard is copied from the old service as `status === "published"`. A scheduled article is not that, so a second editor\'s click replaces the schedule and breaks the embargo.',
      caughtBy: "refuses to publish a scheduled article again, by the new route or the old",
      edits: [
        {
          file: "publication.ts",
          find: 'this.status !== "draft"',
          replace: 'this.status === "published"',
        },
      ],
    },
    {
      title: "One reader still looks at the field",
      problem:
        "The front page goes on testing `publishedAt` for null, and shows tomorrow's story today.",
      caughtBy: "keeps a scheduled article off the front page until its time, to the millisecond",
      edits: [
        {
          file: "routes.ts",
          find: '({ status }) => status === "published"',
          replace: "({ publishedAt }) => publishedAt !== null",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "Editors now want to move a scheduled time. What do you add in each of the two styles?",
      answer:
        "Here, an `update` beside `create`, on `PATCH` to the same URL, with the same check on the time. With services, a `RescheduleArticle` and a route for it. That is no more code, and it is easier to give its own permission, but it is a third writer that must agree with the other two.",
    },
    {
      question:
        "Subscribers should get an e-mail when an article goes live. Does that go in `create`?",
      answer:
        "No: a scheduled article goes live hours after `create`, and no code runs at that moment. That is the cost of a status worked out from the clock. You need a job that finds live publications not yet announced, and mailing them is a good task for a service object.",
    },
  ],
} satisfies PatternLesson;
