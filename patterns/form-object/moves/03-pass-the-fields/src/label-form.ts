import type { LabelFields } from "./label.ts";

/** Turns what was typed into a value for the model, or says what is wrong with it. */
export type Field<T> = (text: string) => { value: T; error?: undefined } | { error: string };

export type Fields = { readonly [Name in keyof LabelFields]?: Field<LabelFields[Name]> };
