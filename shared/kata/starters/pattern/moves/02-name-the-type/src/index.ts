/** Says which role this plays in the pattern. */
export type Wording = (name: string) => string;

const english: Wording = (name) => `Hello, ${name}!`;

export function greet(name: string): string {
  return english(name.trim());
}
