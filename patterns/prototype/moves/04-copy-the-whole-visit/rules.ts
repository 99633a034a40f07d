import type { Call, Rule } from "@pattern-katas/lesson";

const cloneVisit: Call = {
  label: "`LabourLine.clone`",
  run(code) {
    const visit = { task: "Fit", hours: 1, parts: ["valve"] };
    const [{ parts }] = new code.LabourLine("Engineer", 8000, [visit]).clone().visits;
    return parts !== visit.parts && parts?.[0] === "valve";
  },
};

export default [
  {
    name: "The copy of a visit has all its data, and shares none.",
    why: "The parts would be missing from the invoice, or an edit to them would reach the template.",
    evidence: [
      {
        holds: cloneVisit,
        otherwise: "A visit's list of parts was lost, or shared with the copy.",
      },
    ],
  },
] satisfies Rule[];
