import type { Lesson } from "@pattern-katas/lesson";
import { type Agenda, AGENDAS_FILE } from "../agendas.ts";
import type { Page } from "../page.ts";
import { heading } from "../render/heading.ts";
import { type Html, html } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { hrefOf, stepRoute } from "../routes.ts";
import { lessonLink } from "./lesson-parts.ts";

export function agendasPage(agendas: readonly Agenda[], markdown: Markdown): Page {
  const sections = agendas.map(({ id, title, summary, days }) => {
    const tables = days.map((day, at) => {
      const name = day.title ?? (days.length > 1 && `Day ${at + 1}`);
      return [name && heading(name, `${id}-day-${at + 1}`, 3), timetable(day, markdown)];
    });
    return html`${heading(title, id)}<p>${markdown.inline(summary, AGENDAS_FILE)}</p>${tables}`;
  });
  return {
    route: "/host/agendas",
    title: "Agendas",
    source: AGENDAS_FILE,
    layout: "doc",
    body: html`<h1>Agendas</h1><p>To move a start or swap a lesson, edit <code>${AGENDAS_FILE}</code>. The clock times follow. Where a slot names moves, pairs start the lesson with <code>--guided</code>.</p>${sections}`,
  };
}

function timetable({ start, slots }: Agenda["days"][number], markdown: Markdown): Html {
  let now = Number(start.slice(0, 2)) * 60 + Number(start.slice(3));
  const rows = slots.map(({ minutes, what, lesson, steps }) => {
    const begins = clock(now);
    now += minutes;
    return html`<tr><th scope="row">${begins}</th><td>${minutes}</td><td>${lesson && html`<p>${lessonLink(lesson)}${stepsLink(lesson, steps)}</p>`}${markdown.inline(what, AGENDAS_FILE)}</td></tr>`;
  });
  return html`<table class="agenda"><thead><tr><th scope="col">Time</th><th scope="col">Min</th><th scope="col">What</th></tr></thead><tbody>${rows}<tr><th scope="row">${clock(now)}</th><td></td><td>End</td></tr></tbody></table>`;
}

function stepsLink(lesson: Lesson, steps: [number, number] | undefined): Html {
  if (lesson.kind === "pattern" && !lesson.challenge) return html``;
  const [first, last] = steps ?? [1, lesson.slugs.length];
  const step = lesson.steps[first];
  if (!step) return html``;
  const word = lesson.challenge ? "move" : "step";
  const range = first === last ? `${word} ${first}` : `${word}s ${first} to ${last}`;
  return html`, <a href="${hrefOf(stepRoute(lesson, step))}">${range}</a>`;
}

function clock(minutes: number): string {
  return [Math.floor(minutes / 60) % 24, minutes % 60]
    .map((part) => String(part).padStart(2, "0"))
    .join(":");
}
