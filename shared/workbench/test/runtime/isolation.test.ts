import { expect, test } from "vitest";
import { printedBy, project, TESTS, whyStopped } from "./support/projects.ts";
import { useTab } from "./support/tab.ts";

const tab = useTab();

/** Each is the body of an async function of `url`, which is on this test's own server. */
const WAYS_OUT = {
  fetch: 'await fetch(url, { mode: "no-cors" })',
  request: 'const it = new XMLHttpRequest(); it.open("GET", url, false); it.send()',
  socket: 'await new Promise((_, no) => (new WebSocket(url.replace("http", "ws")).onerror = no))',
  events:
    "await new Promise((_, no) => { const it = new EventSource(url); it.onerror = () => no(it.close()); })",
  script: "importScripts(url)",
  module: "await import(url)",
  font: 'await new FontFace("a", `url(${url})`).load()',
};

/** Built from text, so that neither the compiler nor the module runner has a say in it. */
function attempt(body, url = "") {
  const source = `return (async () => { ${body} })()`;
  return `new Function("url", ${JSON.stringify(source)})(${JSON.stringify(url)})`;
}

async function outcomeOf(body, url?) {
  const source = `console.log(await ${attempt(body, url)}.then(String, () => "refused")); export {};`;
  return printedBy(await tab.run(project(source), TESTS)).trim();
}

test.each(Object.entries(WAYS_OUT))("code cannot reach the network by %s", async (name, body) => {
  const url = (who) => new URL(`${name}-${who}`, tab.page.url()).href;
  // The same attempt from a worker of the page's own shows that it is a way out.
  await tab.page.evaluate(
    (script) =>
      new Promise((done) => (new Worker(URL.createObjectURL(new Blob([script]))).onmessage = done)),
    `${attempt(body, url("page"))}.catch(() => {}).then(() => postMessage(0))`,
  );

  expect(await outcomeOf(body, url("code"))).toBe("refused");
  expect(tab.site.requests).toContain(`${name}-page`);
  expect(tab.site.requests).not.toContain(`${name}-code`);
});

test("code has no origin, and so none of the page's storage", async () => {
  expect(await outcomeOf("return origin")).toBe("null");
  expect(await outcomeOf('indexedDB.open("work")')).toBe("refused");
});

test("code can send the page nothing of its own, and can start no thread", async () => {
  await tab.page.evaluate(() => {
    globalThis.heard = [];
    addEventListener("message", () => heard.push("window"));
    globalThis.channel = new BroadcastChannel("work");
    channel.onmessage = () => heard.push("channel");
  });

  await outcomeOf('new BroadcastChannel("work").postMessage(1)');
  expect(await outcomeOf("postMessage(1)")).toBe("refused");
  expect(await outcomeOf('new Worker(URL.createObjectURL(new Blob([""])))')).toBe("refused");
  expect(await tab.page.evaluate(() => heard)).toEqual([]);
});

test("a report that the code has bent out of shape is refused", async () => {
  const source = `export function main() {
    const { map } = Array.prototype;
    Reflect.set(Array.prototype, "map", function (this: unknown[], each: () => unknown) {
      return this.length === 0 ? [{ stack: "bent" }] : map.call(this, each);
    });
  }`;

  expect(whyStopped(await tab.run(project(source), TESTS))).toContain("ended early");
});
