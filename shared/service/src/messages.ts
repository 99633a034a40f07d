import { z } from "zod";
import type { Kind } from "./vocabulary.ts";

/** The wording of the errors that a call can meet. The defaults never quote the caller's data. */
export interface Messages {
  readonly problem: (kind: Kind, path: string, message: string) => string;
  readonly undeclared: string;
  readonly neverSet: string;
  readonly notAnObject: (step: string) => string;
  readonly brokenRule: (rule: string) => string;
  readonly afterCommit: (names: string) => string;
  readonly tooDeep?: string;
  /** Words zod's own issues. Without it, zod's global configuration does. */
  readonly zod?: z.core.$ZodErrorMap | undefined;
}

export const TOO_DEEP = "Too deep or too large to check";

export const en: Messages = {
  problem: (kind, path, message) => `${kind} ${path}: ${message}`,
  undeclared: "Not declared",
  neverSet: "Never set",
  notAnObject: (step) => `Step "${step}" must return an object or nothing`,
  brokenRule: (rule) => `Breaks the rule "${rule}"`,
  afterCommit: (names) => `Committed, but work after the commit failed: ${names}`,
};

const germanKinds = { input: "Eingabe", internal: "Zwischenwert", output: "Ausgabe" };

export const de: Messages = {
  problem: (kind, path, message) => `${germanKinds[kind]} ${path}: ${message}`,
  undeclared: "Nicht deklariert",
  neverSet: "Nie gesetzt",
  notAnObject: (step) => `Schritt „${step}“ muss ein Objekt oder nichts zurückgeben`,
  brokenRule: (rule) => `Verletzt die Regel „${rule}“`,
  afterCommit: (names) => `Gespeichert, aber nach dem Commit ist fehlgeschlagen: ${names}`,
  tooDeep: "Zu tief oder zu groß für die Prüfung",
  zod: z.locales.de().localeError,
};
