/** Turns what was typed into a value for the model, or says what is wrong with it. */
export type Field<T> = (text: string) => { value: T } | { error: string };
