import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { searchKeymap } from "@codemirror/search";
import { Annotation, EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Practice } from "../practice.ts";
import type { Language } from "../runtime/contract.ts";
import { typeHelp } from "./type-help.ts";

/** Marks a change that came from the saved work, and so need not go back to it. */
const fromOutside = Annotation.define<true>();

// Tab is left unbound, so that it leaves the editor. Ctrl-S is a habit, and all is saved already.
const KEYS = [
  ...closeBracketsKeymap,
  ...defaultKeymap,
  ...historyKeymap,
  ...searchKeymap,
  { key: "Mod-s", run: () => true },
];

/** One editor for all the files. Each keeps its own cursor and its own undo. */
export class Editor {
  readonly #view: EditorView;
  readonly #practice: Practice;
  readonly #language: Language;
  readonly #others = new Map<string, EditorState>();
  #path: string | undefined;

  constructor(parent: HTMLElement, practice: Practice, language: Language) {
    this.#view = new EditorView({ parent });
    this.#practice = practice;
    this.#language = language;
  }

  show(path: string, saved: string): void {
    const view = this.#view;
    const text = saved.replace(/\r\n?/g, "\n");
    if (path !== this.#path) {
      if (this.#path !== undefined) this.#others.set(this.#path, view.state);
      this.#path = path;
      view.setState(this.#others.get(path) ?? this.#stateOf(path, text));
      view.dispatch({
        effects: EditorView.scrollIntoView(view.state.selection.main, { y: "nearest" }),
      });
    }
    if (view.state.doc.toString() === text) return;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      annotations: fromOutside.of(true),
    });
  }

  goTo(line: number): void {
    const { doc } = this.#view.state;
    const { from } = doc.line(Math.min(Math.max(line, 1), doc.lines));
    this.#view.dispatch({
      selection: { anchor: from },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    // A dialog that is closing hands the focus back first.
    setTimeout(() => this.#view.focus());
  }

  #stateOf(path: string, doc: string): EditorState {
    const isTest = path.startsWith("test/");
    const save = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      const isTyped = docChanged && !transactions.some((it) => it.annotation(fromOutside));
      if (isTyped) this.#practice.write(path, state.doc.toString());
    });
    return EditorState.create({
      doc,
      extensions: [
        lineNumbers(),
        highlightActiveLine(),
        bracketMatching(),
        EditorView.lineWrapping,
        javascript({ typescript: true }),
        syntaxHighlighting(classHighlighter),
        keymap.of(KEYS),
        EditorView.contentAttributes.of({
          "aria-label": isTest ? `${path}, read only` : path,
          tabindex: "0",
        }),
        isTest
          ? EditorState.readOnly.of(true)
          : [
              history(),
              indentOnInput(),
              closeBrackets(),
              save,
              typeHelp(this.#language, this.#practice, path),
            ],
      ],
    });
  }
}
