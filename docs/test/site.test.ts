import { describe, expect, test } from "vitest";
import { attributeValues, textOf } from "../site/render/html.ts";
import { makeSite } from "../site/site.ts";
import { agenda, fixtureCourse, moves } from "./fixture-course.ts";

async function pagesOf(changes: Record<string, string>) {
  const { pages } = await makeSite(fixtureCourse(changes));
  return (route: string) => {
    const page = pages.find((candidate) => candidate.route === route);
    if (!page) throw new Error(`There is no page ${route}.`);
    return { text: textOf(page.body.source), links: attributeValues(page.body, "href"), ...page };
  };
}

const note = (text: string) => ({ "docs/manual/note.md": `# Note\n\n${text}\n` });
const mermaid = (source: string) => note(`\`\`\`mermaid\n${source}\n\`\`\``);

describe("links", () => {
  test.each([
    ["../../patterns/greeter/README.md#traps", "/patterns/greeter.html#traps"],
    ["../../patterns/greeter/", "/patterns/greeter.html"],
    ["../../katas/counting/steps/01-two/brief.md", "/katas/counting/two.html"],
    ["../../README.md#lessons", "/#lessons"],
    ["../host/index.md", "/host/"],
    ["../host/agendas", "/host/agendas.html"],
    ["/host/agendas#hour", "/host/agendas.html#hour"],
    ["https://example.com/a.md", "https://example.com/a.md"],
  ])("%s leads to %s", async (written, onSite) => {
    const page = await pagesOf(note(`[there](${written})`));

    expect(page("/manual/note").links).toContain(onSite);
  });

  test("a linked folder of the repository gets a page, and so does each file in it", async () => {
    const page = await pagesOf({ ...note("[there](../../shared)"), "shared/a.txt": "The file" });

    expect(page("/source/shared").links).toEqual(["/source/shared/a_txt.html"]);
    expect(page("/source/shared/a_txt").text).toContain("The file");
  });

  test.each([
    ["/patterns/nobody", "there is no page /patterns/nobody.html"],
    ["/patterns/greeter#nowhere", "/patterns/greeter.html has no #nowhere"],
    ["#nowhere", "/manual/note.html has no #nowhere"],
    ["../../shared/gone.ts", "there is no page /source/shared/gone_ts.html"],
    ["../../..", "there is no page"],
  ])("%s is dead", async (written, fault) => {
    await expect(pagesOf(note(`[there](${written})`))).rejects.toThrow(`note.md: ${fault}`);
  });

  test("a link that a generated page makes is checked too", async () => {
    await expect(pagesOf(agenda({ minutes: 5, what: "[Read](/guide/gone)" }))).rejects.toThrow(
      "agendas.ts: there is no page /guide/gone.html",
    );
  });
});

describe("a pattern with moves", () => {
  test("lists them, and has a page for each with its diff and the guided command", async () => {
    const page = await pagesOf(moves("greeter"));

    expect(page("/patterns/greeter").links).toContain("/patterns/greeter/calm-down.html");
    const { text, body } = page("/patterns/greeter/calm-down");
    expect(text).toContain("Step 2 of 2");
    expect(text).toMatch(/start greeter --guided pnpm kata goto 2/);
    expect(/<del>.*?<\/del>/.exec(body.source)?.[0]).toContain("HELLO");
  });

  test("is reached from the refactorings that it uses, and no others are listed", async () => {
    const page = await pagesOf(moves("greeter"));

    expect(page("/guide/refactorings").links).toContain("/patterns/greeter/shout.html");
    expect(page("/guide/refactorings").links).not.toContain("/patterns/greeter/calm-down.html");
    expect(page("/guide/refactorings").text).not.toContain("Extract Class");
    expect(page("/patterns/greeter/shout").links).toContain(
      "/guide/refactorings.html#extract-function",
    );
  });

  test("can be a guided slot of an agenda, whose steps then count the moves", async () => {
    const slot = { minutes: 5, what: "Do", lesson: "greeter", guided: true };

    const page = await pagesOf({
      ...moves("greeter"),
      ...agenda(slot, { ...slot, steps: [2, 2] }),
    });

    expect(page("/host/agendas").text).toMatch(/moves 1 to 2 .* move 2 /);
    expect(page("/host/agendas").links).toContain("/patterns/greeter/calm-down.html");
  });
});

test("each lesson but the last names the next on the suggested path", async () => {
  const page = await pagesOf({});

  expect(page("/katas/counting").text).toContain("suggested path: Greeter");
  expect(page("/patterns/greeter").text).not.toContain("suggested path");
});

describe("a code marker", () => {
  const file = { "shared/two.ts": "const wanted = 1;\n\nconst other = 2;\n" };

  test("shows the declarations that it names", async () => {
    const page = await pagesOf({ ...file, ...note("<!-- code: shared/two.ts#wanted -->") });

    expect(page("/manual/note").text).toBe("Note shared/two.ts const wanted = 1 ;");
  });

  test("is only text inside a block of code", async () => {
    const page = await pagesOf(note("```text\n<!-- code: gone.ts -->\n```"));

    expect(page("/manual/note").text).toBe("Note <!-- code: gone.ts -->");
  });

  test.each([
    ["shared/gone.ts", "the course has no such file"],
    ["shared/two.ts#gone", 'it declares no "gone"'],
  ])("is refused for %s", async (reference, fault) => {
    await expect(pagesOf({ ...file, ...note(`<!-- code: ${reference} -->`) })).rejects.toThrow(
      fault,
    );
  });
});

describe("a diagram", () => {
  test.each([
    ["of an unknown kind", "pie\n  title Pets"],
    ["with nothing in it", "classDiagram"],
    ["with a line that would be dropped", "classDiagram\n  A --> B\n  C ~~> D"],
  ])("%s is refused", async (_, source) => {
    await expect(pagesOf(mermaid(source))).rejects.toThrow("note.md: a diagram cannot be drawn");
  });
});

describe("an agenda", () => {
  test("has its clock times worked out, past the hour", async () => {
    const page = await pagesOf(agenda({ minutes: 20, what: "Talk" }, { minutes: 115, what: "Do" }));

    expect(page("/host/agendas").text).toContain("09:45 20 Talk 10:05 115 Do 12:00 End");
  });

  test.each([
    [{ lesson: "counting", steps: [1, 2] }, "counting has no steps 1 to 2"],
    [{ lesson: "counting", steps: [1, 0] }, "counting has no steps 1 to 0"],
    [{ lesson: "counting", steps: [-1, 1] }, "counting has no steps -1 to 1"],
    [{ lesson: "greeter", guided: true }, "it needs a lesson that has moves"],
    [{ steps: [0, 1] }, "it has steps but no lesson"],
    [{ lesson: "nobody", steps: [0, 1] }, 'there is no lesson "nobody"'],
  ])("with %j is refused", async (slot, fault) => {
    await expect(pagesOf(agenda({ minutes: 5, what: "Do", ...slot }))).rejects.toThrow(fault);
  });
});
