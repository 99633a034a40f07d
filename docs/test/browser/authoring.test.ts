import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { agenda, fixtureCourse, kata, MARKUP, moves, pattern } from "../fixture-course.ts";
import { build } from "./build.ts";
import { useChromium, visit } from "./chromium.ts";
import { serve } from "./server.ts";

const openTab = useChromium();

async function buildAndOpen(changes: Record<string, string>, base: string) {
  const course = fixtureCourse(changes);
  const out = join(course, "out");
  expect(build(["--course", course, "--out", out], { SITE_BASE: base })).toMatchObject({
    status: 0,
  });
  const server = await serve(out, base);
  onTestFinished(() => server.close());
  return { url: server.url, page: await openTab(server.url) };
}

test("a new lesson's folder is all it takes to put it everywhere", async () => {
  const { url, page } = await buildAndOpen(pattern("newcomer", "Newcomer"), "/");

  for (const path of ["", "which-pattern.html", "host/debriefs.html", "host/cheat-sheet.html"]) {
    await visit(page, url + path);
    expect(await page.locator('main a[href="/patterns/newcomer.html"]').count(), path).toBe(1);
  }
  await page.getByRole("button", { name: "Search" }).click();
  await page.keyboard.type("newcomer smell");
  await page.getByRole("option", { name: "You see: newcomer smell" }).click();

  await page.getByRole("heading", { level: 1, name: "Newcomer" }).waitFor();
  expect(await page.locator(".VPSidebar .is-active").innerText()).toBe("Newcomer");
});

test("markup and braces show as text, wherever an author writes them", async () => {
  const { url, page } = await buildAndOpen(
    {
      ...pattern("greeter", `Title ${MARKUP}`, MARKUP),
      ...moves("greeter", MARKUP),
      ...kata("counting", MARKUP),
      ...agenda({ minutes: 5, what: MARKUP }),
      "docs/manual/note.md": `# Note\n\n${MARKUP}\n\n<!-- code: patterns/greeter/src/naive/index.ts -->\n`,
    },
    "/from/the/environment/",
  );
  const places = {
    "": [".cards .behavioural a", ".before pre", "blockquote"],
    "patterns/greeter.html": [
      "h1",
      ".lead",
      ".signs",
      "#the-situation + p",
      "p > code",
      ".hint p",
      "[role=tabpanel] pre",
      ".trap ins",
      ".trap q",
      ".trap details pre",
      ".debrief details",
      ".VPSidebar .is-active",
    ],
    "patterns/greeter/shout.html": ["h1", ".lead", "ins", ".step-brief p"],
    "guide/refactorings.html": ["main li a"],
    "guide/path.html": [".cards .behavioural a"],
    "katas/counting.html": [".step-list a", ".pager-link.next"],
    "katas/counting/two.html": ["h1", ".lead", "ins", ".step-brief p"],
    "which-pattern.html": [".finder dd"],
    "host/agendas.html": [".agenda"],
    "host/cheat-sheet.html": [".smell"],
    "manual/note.html": ["main p", "main pre"],
  };

  for (const [path, selectors] of Object.entries(places)) {
    await visit(page, url + path);
    for (const selector of selectors) {
      expect(await page.locator(selector).first().textContent(), selector).toContain(MARKUP);
    }
    expect(await page.evaluate(() => "ran" in window), path).toBe(false);
  }
  await page.keyboard.press("/");
  await page.keyboard.type("greeter smell");
  expect(await page.getByRole("option").first().textContent()).toContain(MARKUP);
});

test.each([
  {
    fault: "a dead link",
    changes: { "docs/host/index.md": "# Hosting\n\n[Gone](/patterns/gone)\n" },
    message: "docs/host/index.md: there is no page /patterns/gone.html",
  },
  {
    fault: "an agenda that names no real lesson",
    changes: agenda({ minutes: 5, what: "Practise", lesson: "gone" }),
    message: 'agendas.0.days.0.slots.0.lesson: there is no lesson "gone"',
  },
  {
    fault: "a diagram that cannot be drawn",
    changes: { "docs/host/index.md": "# Hosting\n\n```mermaid\nnonsense\n```\n" },
    message: "docs/host/index.md: a diagram cannot be drawn",
  },
])("$fault fails the build, which names it and writes nothing", ({ changes, message }) => {
  const course = fixtureCourse(changes);

  const { status, stderr } = build(["--course", course, "--out", join(course, "out")]);

  expect(status).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(existsSync(join(course, "out"))).toBe(false);
});

test("the build will not empty a folder of other files", () => {
  const course = fixtureCourse({ "mine/notes.txt": "Keep me." });

  const { status, stderr } = build(["--course", course, "--out", join(course, "mine")]);

  expect(status).toBe(1);
  expect(stderr).toContain("Choose another --out");
  expect(readdirSync(join(course, "mine"))).toEqual(["notes.txt"]);
});
