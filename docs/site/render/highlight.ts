import { createCssVariablesTheme, createHighlighter } from "shiki";
import { type Html, html } from "./html.ts";

const LANGUAGES = ["ts", "json", "sh", "graphql", "ruby", "sql", "yaml", "diff"] as const;
const ALIASES: Record<string, string> = {
  typescript: "ts",
  js: "ts",
  javascript: "ts",
  bash: "sh",
  rb: "ruby",
  yml: "yaml",
};

// This theme's colours are names, which become classes. The style sheet colours them in each mode.
const theme = createCssVariablesTheme({ name: "names" });
const highlighter = await createHighlighter({ themes: [theme], langs: [...LANGUAGES] });

// Most files of a kata are the same in the next step.
const cache = new Map<string, Html[]>();

/** One entry a line. A language that we do not know is left plain. */
export function highlight(code: string, language: string): Html[] {
  const lang = LANGUAGES.find((known) => known === (ALIASES[language] ?? language)) ?? "text";
  const key = `${lang}\n${code}`;
  const lines =
    cache.get(key) ??
    highlighter
      .codeToTokensBase(code.replace(/\n$/, ""), { lang, theme, tokenizeTimeLimit: 0 })
      .map((tokens) => html`${tokens.map(({ content, color }) => span(content, color))}`);
  cache.set(key, lines);
  return lines;
}

function span(text: string, color = ""): Html {
  const kind = /token-(keyword|string|comment|function|constant)/.exec(color)?.[1];
  return kind ? html`<span class="${kind}">${text}</span>` : html`${text}`;
}
