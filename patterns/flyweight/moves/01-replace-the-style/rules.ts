import type { Call, Rule } from "@pattern-katas/lesson";

const recolour: Call = {
  label: "`recolour`",
  run: (code) => {
    const marker = new code.MarkerLayer(() => "<svg/>").add(0, 0, "bike", "red");
    const before = marker.style;
    marker.recolour("green");
    return before.colour === "red";
  },
};

export default [
  {
    name: "`recolour` leaves the old style as it was.",
    why: "Once that style is shared, the edit would repaint every marker that has it.",
    evidence: [{ holds: recolour, otherwise: "`recolour` changed the old style." }],
  },
] satisfies Rule[];
