import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Offer the transfer through GraphQL",
  reason: "The same service and the same failures, in another protocol's words.",
  hints: [
    "A resolver's first argument holds the field's arguments, which have the very shape that the service takes.",
    "Add `transfer` beside `accounts`. It calls the service, and passes the outcome to an async helper that returns the value or throws.",
    "`const result = await outcome; if (result.ok) return result.value; throw new GraphQLError(result.error.message, { extensions: { type: result.error.type } });`",
  ],
  traps: [
    {
      title: "The resolver throws a plain `Error`",
      problem:
        'It is masked like any crash. The user reads "Something went wrong", and an engineer is alerted to an empty account.',
      caughtBy: "the mutation reports a failure with its type, in the words that REST uses",
      edits: [
        {
          file: "graphql-schema.ts",
          find: "new GraphQLError(message, { extensions: { type } })",
          replace: "new Error(message, { cause: type })",
        },
      ],
    },
  ],
} satisfies KataStep;
