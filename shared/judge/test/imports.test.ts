import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { parse } from "@babel/parser";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { NOTHING_RAN } from "../src/runner.ts";
import { filesOf, lessonOf, stepWith } from "./support/bench.ts";

const shared = resolve(import.meta.dirname, "../..");
const ORDER = ["lesson", "judge", "kata"];

/** Every file's imports, type-only and lazy ones too, as paths from `shared/` or package names. */
const imports = new Map(
  ORDER.flatMap((name) =>
    readdirSync(join(shared, name, "src"), { recursive: true })
      .filter((path) => path.endsWith(".ts"))
      .map((path) => inShared(join(shared, name, "src", path)))
      .map((path) => [path, importsOf(path)]),
  ),
);

function inShared(path) {
  return path.slice(shared.length + 1).replaceAll("\\", "/");
}

function importsOf(path) {
  const text = readFileSync(join(shared, path), "utf8");
  const { program } = parse(text, { sourceType: "module", plugins: ["typescript"] });
  const lazy = [...text.matchAll(/\bimport\("(\.[^"]+)"\)/g)].map(([, name]) => name);
  return [...program.body.flatMap((node) => node.source?.value ?? []), ...lazy].flatMap((name) => {
    if (!name.startsWith(".")) return name.replace("@pattern-katas/", "");
    const target = join(shared, dirname(path), name);
    return existsSync(target) && target.startsWith(shared) ? inShared(target) : [];
  });
}

/** The nodes that remain when those that lead nowhere have been taken away, again and again. */
function loopsIn(edges) {
  const kept = edges.filter(([, to]) => edges.some(([from]) => from === to));
  return kept.length === edges.length ? kept : loopsIn(kept);
}

const edges = [...imports].flatMap(([from, targets]) => targets.map((to) => [from, to]));

test("imports run one way: lesson ← judge ← kata", () => {
  const rank = (path) => ORDER.indexOf(path.split("/")[0]);

  expect(edges).toContainEqual(["kata/src/verify/trial.ts", "judge"]);
  expect(edges.filter(([from, to]) => rank(to) > rank(from))).toEqual([]);
});

test("no file imports itself by way of others", () => {
  expect(loopsIn([...edges, ["judge/src/failure.ts", "judge/src/judge.ts"]])).not.toEqual([]);
  expect(loopsIn(edges)).toEqual([]);
});

test("no two parts of the command import each other", () => {
  const partOf = (path) => /^kata\/src\/([^/]+)/.exec(path)?.[1];
  const between = edges.map((edge) => edge.map(partOf)).filter(([a, b]) => a && b && a !== b);

  expect(loopsIn(between)).toEqual([]);
});

test("the judge bundles for a browser, and gives a verdict with none of Node's globals", async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: 'export * from "./index.ts"; export * from "./in-tests/index.ts";',
      resolveDir: join(shared, "judge/src"),
    },
    bundle: true,
    platform: "browser",
    globalName: "bundled",
    write: false,
  });
  const { judge, sourceOf } = runInNewContext(`${outputFiles[0].text}; bundled`);
  const rules = `[{ name: "N.", why: "W.", evidence: [{ written: /old/, what: "it", atMost: 0 }] }]`;
  const lesson = lessonOf("", stepWith({ rules }));
  const source = sourceOf(filesOf("export const old = 1;"));

  const verdict = await judge(lesson, lesson.steps[1], source, { run: async () => NOTHING_RAN });

  expect(verdict.failures[0].message).toBe("The code still has it. W.");
});
