import { readEvidence } from "@pattern-katas/lesson";
import { describe, type Trial, verdictOn } from "./trial.ts";

/** Proves that the rules pass other people's sound solutions, and refuse their shortcuts. */
export async function checkEvidence(trial: Trial) {
  const { lesson, onProgress } = trial;
  const faults: string[] = [];
  const count = { sound: 0, shortcuts: 0 };

  for (const step of lesson.steps.slice(1)) {
    const { sound, shortcuts } = readEvidence(lesson, step);
    const where = lesson.kind === "pattern" ? "" : `step ${step.number}: `;
    count.sound += sound.length;
    count.shortcuts += shortcuts.length;

    for (const { title, files } of sound) {
      onProgress(`${where}evidence/${title}`);
      const { failures } = await verdictOn(trial, step, files);
      faults.push(...failures.map((it) => `${where}evidence/${title} is refused: ${describe(it)}`));
    }
    for (const { title, refusedBy, files } of shortcuts) {
      const label = `${where}shortcut "${title}"`;
      onProgress(label);
      const { works, failures } = await verdictOn(trial, step, files);
      const broken = failures.map(({ name }) => name);
      if (!works) {
        faults.push(...failures.map((it) => `${label} must pass the tests: ${describe(it)}`));
      } else if (!broken.includes(refusedBy)) {
        const instead = broken.length > 0 ? `It breaks: ${broken.join(" ")}` : "It is done.";
        faults.push(`${label} is not refused by "${refusedBy}". ${instead}`);
      }
    }
  }

  if (lesson.kind === "pattern" && count.sound < 1) {
    faults.push("it needs someone else's sound solution. Put that src/ in a folder of evidence/.");
  }
  if (lesson.kind === "pattern" && count.shortcuts < 2) {
    faults.push("it needs two shortcuts that its rules refuse. Add them to evidence/shortcuts.ts.");
  }
  return { faults, ...count };
}
