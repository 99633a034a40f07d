import { type Field, LabelForm } from "./label-form.ts";

function nameUpTo(longest: number): Field<string> {
  return (text) => {
    const value = text.trim();
    if (value === "") return { error: "Enter a name." };
    return value.length > longest ? { error: `Use at most ${longest} characters.` } : { value };
  };
}

const hexColour: Field<string> = (text) =>
  /^#[0-9a-f]{6}$/i.test(text)
    ? { value: text.toLowerCase() }
    : { error: "Enter a colour like #ff8800." };

export const renameForm = new LabelForm({ name: nameUpTo(Infinity) });

export const designForm = new LabelForm({ name: nameUpTo(20), colour: hexColour });
