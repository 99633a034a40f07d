import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Add a sign-in form",
  reason: "A form need not match a table. With the shape in place, a new route is one line.",
  hints: [
    "Follow `recordEntry`: parse, decide, return a `Result`. `findCredentials` is in `src/store.ts`.",
    "Look the user up, verify the password whether or not you found them, and only then decide. Add the route above `requireToken`.",
    '`const matches = await passwords.verify(password, user?.passwordHash); if (!user || !matches) return fail("sign_in_failed", "…");`',
  ],
  traps: [
    {
      title: "Two helpful messages",
      problem: "Saying which half was wrong lets anyone test a list of addresses for customers.",
      caughtBy: "a wrong address and a wrong password get the very same answer",
      edits: [
        {
          file: "sign-in.ts",
          find: '"The e-mail address or password is wrong."',
          replace: 'user ? "Wrong password." : "Unknown address."',
        },
      ],
    },
    {
      title: "An unknown address skips scrypt",
      problem:
        "The message is the same, but it comes back at once, and anyone can measure the difference.",
      caughtBy: "an unknown address costs a password check too",
      edits: [
        {
          file: "sign-in.ts",
          find: "await passwords.verify(password, user?.passwordHash)",
          replace: "user && (await passwords.verify(password, user.passwordHash))",
        },
      ],
    },
  ],
} satisfies KataStep;
