import { emitKeypressEvents, type Key } from "node:readline";
import wrapAnsi from "wrap-ansi";
import { paint } from "./text.ts";

export interface Page {
  readonly header: string;
  /** Scrolls, when it does not fit. */
  readonly body: string;
  readonly footer: string;
}

const ENTER = "\x1b[?1049h\x1b[?25l";
const LEAVE = "\x1b[?25h\x1b[?1049l";

/** The whole terminal, with single keys. However the process ends, the terminal is handed back. */
export class Screen {
  /** Settles on `q` or Ctrl-C. */
  readonly closed: Promise<void>;
  readonly #render: () => Page;
  #top = 0;
  #isOpen = true;

  constructor(render: () => Page, onKey: (name: string) => void) {
    this.#render = render;
    emitKeypressEvents(process.stdin);
    process.stdin.setRawMode(true).resume();
    process.stdout.write(ENTER);
    process.once("exit", this.close);
    process.stdout.on("resize", this.draw);

    this.closed = new Promise((resolve) => {
      process.stdin.on("keypress", (_text: unknown, { name = "", ctrl }: Key) => {
        if (name === "q" || (ctrl && (name === "c" || name === "d"))) {
          this.close();
          resolve();
        } else if (!ctrl && !this.#scroll(name)) onKey(name);
      });
    });
  }

  /** Draws from the top of the body. */
  show(): void {
    this.#top = 0;
    this.draw();
  }

  readonly draw = (): void => {
    if (!this.#isOpen) return;
    const columns = process.stdout.columns || 80;
    const rows = process.stdout.rows || 24;
    const linesOf = (text: string) =>
      wrapAnsi(text, columns, { hard: true, trim: false, wordWrap: false }).split("\n");
    const page = this.#render();
    const header = [...linesOf(page.header), ""];
    const footer = linesOf(page.footer);
    const body = linesOf(page.body);

    const room = Math.max(rows - header.length - footer.length - 1, 1);
    this.#top = Math.max(Math.min(this.#top, body.length - room), 0);
    const below = body.length - this.#top - room;
    const visible = Array.from({ length: room }, (_, row) => body[this.#top + row] ?? "");
    const more = below > 0 ? paint("dim", `↓ ${below} more`) : "";

    const lines = [...header, ...visible, more, ...footer].slice(-rows);
    process.stdout.write(`\x1b[H${lines.map((line) => `\x1b[2K${line}`).join("\r\n")}`);
  };

  readonly close = (): void => {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    process.stdout.off("resize", this.draw).write(LEAVE);
    process.stdin.removeAllListeners("keypress").setRawMode(false).pause();
  };

  #scroll(key: string): boolean {
    const page = Math.max(process.stdout.rows - 6, 1);
    const distances = { up: -1, down: 1, k: -1, j: 1, pageup: -page, pagedown: page, space: page };
    const distance = new Map(Object.entries(distances)).get(key);
    if (distance === undefined) return false;
    this.#top += distance;
    this.draw();
    return true;
  }
}
