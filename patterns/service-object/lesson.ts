import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Service Object",
  category: "application",
  order: 1,
  aliases: ["interactor", "use-case"],
  smells: [
    "a request handler holds the steps of a business operation",
    "a job fakes an HTTP request, or copies a handler",
  ],
  wishes: ["run one operation from a handler, a job and a script"],
  related: ["resource-model", "result", "form-object", "facade", "ledger-service"],
  hints: [
    "Cross out every line of the handler that mentions `request`, `form` or `Response`. What does the rest need to be given, and what does it have to report?",
    "Move those remaining lines into `SignUp.call`, validation included. Where it made a `Response`, return a plain object. The handler reads the form, calls the service and picks a status.",
    'The constructor stores `deps` and nothing more; the input and the user stay in local variables. Return `{ ok: false, reason: "invalid", message }` or the same with `"taken"`, and keep both `try` blocks after the save. The handler passes `source: "the website"`, and maps the reasons to 422 and 409.',
  ],
  traps: [
    {
      title: "The mail does not wait for the save",
      problem:
        "The address is known from the input, so the two run at the same time to save time. The save fails, and someone is welcomed to an account that does not exist.",
      caughtBy: "sends nothing when the save fails",
      edits: [
        {
          file: "sign-up.ts",
          find: "const user = await this.#deps.saveUser(fields.data);",
          replace: `const [user] = await Promise.all([
      this.#deps.saveUser(fields.data),
      this.#deps.sendMail(fields.data.email, \`Welcome, \${fields.data.name}.\`),
    ]);`,
        },
        {
          file: "announce.ts",
          find: `  try {
    await deps.sendMail(user.email, \`Welcome, \${user.name}.\`);
  } catch (error) {
    await tryToLog(deps, \`Welcome mail for user \${user.id} failed: \${String(error)}\`);
  }
`,
          replace: "",
        },
      ],
    },
    {
      title: "A call's data is kept on the service",
      problem:
        "`source` goes into a field, to save passing it around. A second call overwrites it while the first awaits the database, and Sales hears that Ada came from Ben's webinar.",
      caughtBy: "keeps two calls apart when they overlap on one service",
      edits: [
        {
          file: "sign-up.ts",
          find: "  readonly #deps: Dependencies;\n",
          replace: '  readonly #deps: Dependencies;\n  #source = "";\n',
        },
        {
          file: "sign-up.ts",
          find: "    const fields =",
          replace: "    this.#source = source;\n    const fields =",
        },
        { file: "sign-up.ts", find: "(user, source,", replace: "(user, this.#source," },
      ],
    },
  ],
  debrief: [
    {
      question:
        "A taken address is returned, but a database failure is thrown. Why the difference?",
      answer:
        "The job does different things with them. A taken address is an answer about that row: note it and go on. A database failure says nothing about the row, and will fail the next thousand too, so the job should stop and run again later.",
    },
    {
      question:
        "An admin tool wants to create users with no welcome mail. Do you add `skipMail: true`?",
      answer:
        "One flag is acceptable, but each doubles the paths through `call`, and more usually follow. Ask whether it is the same operation. Creating an account for someone else is not signing up: write it separately, and share `newUser` and `saveUser`.",
    },
  ],
} satisfies PatternLesson;
