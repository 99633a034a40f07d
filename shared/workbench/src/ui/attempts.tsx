import type { Attempt } from "../saved/store.ts";
import type { Session } from "../session.ts";

export function Attempts({ session }: { session: Session }) {
  const { practice } = session;
  const attempts = practice.store.attempts();
  if (attempts.length === 0) {
    return (
      <p>
        There is none yet. One is saved whenever Solve, Reset or going to a step replaces your work.
      </p>
    );
  }
  const describe = ({ step, reason }: Attempt) => {
    const number = practice.stepNamed(step)?.number;
    return number === undefined ? reason : `Step ${number}, ${reason}`;
  };
  const forget = (attempt: Attempt) =>
    confirm(`Delete this attempt for good?\n${describe(attempt)}`) && session.forget(attempt);
  return (
    <ul class="attempts">
      {attempts.map((attempt) => (
        <li key={attempt.key}>
          <span>
            {describe(attempt)}
            <small>{new Date(attempt.savedAt).toLocaleString()}</small>
          </span>
          <button class="main" onClick={() => session.restore(attempt)}>
            Bring back
          </button>
          <button onClick={() => forget(attempt)}>Delete</button>
        </li>
      ))}
    </ul>
  );
}
