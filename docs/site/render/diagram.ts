import { renderMermaidSVG } from "beautiful-mermaid";
import { messageOf, SiteError } from "../error.ts";
import { Html, html, textOf } from "./html.ts";

const KEYWORDS = new Set(
  `classDiagram flowchart graph sequenceDiagram stateDiagram v2 erDiagram direction LR RL TD TB BT
   class subgraph end state participant actor as activate deactivate else and br o x
   Note note over left right of`.split(/\s+/),
);

const cache = new Map<string, Html>();

/** Inline SVG with no colours or fonts of its own: `diagram.css` gives it the page's. */
export function diagram(source: string, file: string): Html {
  const figure = cache.get(source) ?? draw(source, file);
  cache.set(source, figure);
  return figure;
}

function draw(source: string, file: string): Html {
  const fault = (reason: string) =>
    new SiteError(`${file}: a diagram cannot be drawn: ${reason} Correct or simplify it.`);
  let svg: string;
  try {
    svg = renderMermaidSVG(source, { padding: 12, transparent: true });
  } catch (error) {
    throw fault(`${messageOf(error)}.`);
  }
  // The style element imports a web font, and its rules would reach every SVG in the page.
  svg = svg.replace(/<style>.*?<\/style>/gs, "").replace(/^<svg[^>]*>/, (tag) => {
    const width = Math.round(Number(/ width="([\d.]+)"/.exec(tag)?.[1]));
    return tag.replace(/ style="[^"]*"/, ` style="--width:${width}px" aria-hidden="true"`);
  });

  const labels = [...svg.matchAll(/<text\b.*?<\/text>/gs)].map(([text]) => textOf(text));
  if (labels.length === 0) throw fault("it comes out empty.");
  // The library passes over a line that it cannot parse, and says nothing.
  const drawn = new Set(wordsOf(svg));
  const [lost] = wordsOf(source.replace(/^\s*(%%|classDef |style |linkStyle ).*$/gm, "")).filter(
    (word) => !KEYWORDS.has(word) && !drawn.has(word),
  );
  if (lost) throw fault(`"${lost}" is left out.`);

  const description = `Diagram: ${[...new Set(labels)].join(", ")}`;
  return html`<figure class="diagram"><div role="img" tabindex="0" aria-label="${description}">${new Html(svg)}</div></figure>`;
}

function wordsOf(text: string): string[] {
  return text.match(/[A-Za-z]\w*/g) ?? [];
}
