import { render } from "preact";
import { type LessonPack, unpack } from "./lesson-pack.ts";
import { keepForOffline } from "./offline.ts";
import { open } from "./open.ts";
import { ASSETS, type PageSettings } from "./page-settings.ts";
import { startRuntime } from "./runtime/index.ts";
import { Shelf } from "./saved/shelf.ts";
import { Session } from "./session.ts";
import { App } from "./ui/app.tsx";

async function start(root: HTMLElement): Promise<void> {
  // oxlint-disable-next-line typescript/no-unsafe-assignment -- the build wrote it
  const { base, pack: name, runtime }: PageSettings = JSON.parse(root.dataset["settings"] ?? "");
  const response = await fetch(base + ASSETS + name);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  // oxlint-disable-next-line typescript/no-unsafe-assignment -- the build wrote it
  const pack: LessonPack = await response.json();

  const opened = open(unpack(pack), new Shelf(() => localStorage), location);
  const session = new Session(opened, (onProgress) =>
    startRuntime(runtime, base + ASSETS, onProgress),
  );
  root.replaceChildren();
  render(<App session={session} pack={pack} base={base} />, root);
  keepForOffline(base);
}

const root = document.getElementById("workbench");
if (root) {
  start(root).catch((error: unknown) => {
    const status = root.querySelector("[role=status]") ?? root;
    status.textContent = `The lesson did not load (${String(error)}). Check the connection, and reload. Your saved work is safe.`;
  });
}
