import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make it an object",
  reason: "The dependencies are given once, and a caller needs only the input.",
  refactoring: "Replace Function with Command",
  finished: ["src/index.ts"],
  passes: [
    "makes no Request and no Response of its own",
    "holds a job's row to the website's rules",
    "refuses a repeated address, however it is written, and goes on to the next row",
    "lets a database failure reach the job, so that it can try the row again",
    "tells the job that a row succeeded though its mail failed",
  ],
  hints: [
    "Which argument is the same for every call?",
    "That one goes to the constructor. Keep everything else in local variables.",
    "`createHandler` begins with `const signUp = new SignUp(deps);`, and the handler awaits `signUp.call({ email, name })`.",
  ],
} satisfies Move;
