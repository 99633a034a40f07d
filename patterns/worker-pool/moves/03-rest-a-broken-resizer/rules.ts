import type { Call, Rule } from "@pattern-katas/lesson";

const uploads: Call = {
  label: "40 uploads",
  run: async (code) => {
    const photo = { name: "a", pixels: new Uint8Array(8) };
    const broken = () => Promise.reject(new Error("refused"));
    const healthy = () => new Promise((resolve) => setTimeout(resolve, 0, photo));
    const thumbnailer = code.createThumbnailer([broken, healthy, healthy, healthy]);
    const outcomes = await Promise.allSettled(
      Array.from({ length: 40 }, () => thumbnailer.makeAll([photo])),
    );
    return outcomes.filter(({ status }) => status === "rejected").length <= 20;
  },
};

export default [
  {
    name: "One broken resizer of four does not fail most of the uploads.",
    why: "Three good resizers would stand by while it empties the queue.",
    evidence: [{ holds: uploads, otherwise: "More than 20 of 40 uploads failed." }],
  },
] satisfies Rule[];
