import type { Field } from "./label-form.ts";

export const hexColour: Field<string> = (text) => {
  const value = text.trim().toLowerCase();
  return /^#[0-9a-f]{6}$/.test(value) ? { value } : { error: "Enter a colour like #ff8800." };
};
