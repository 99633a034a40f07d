import type { Field } from "./label-form.ts";
import { isBlank, isLongerThan } from "./text.ts";

export function nameUpTo(longest: number): Field<string> {
  return (text) => {
    const value = text.trim();
    if (isBlank(value)) return { error: "Enter a name." };
    return isLongerThan(longest, value)
      ? { error: `Use at most ${longest} characters.` }
      : { value };
  };
}

export const hexColour: Field<string> = (text) => {
  const value = text.trim().toLowerCase();
  return /^#[0-9a-f]{6}$/.test(value) ? { value } : { error: "Enter a colour like #ff8800." };
};
