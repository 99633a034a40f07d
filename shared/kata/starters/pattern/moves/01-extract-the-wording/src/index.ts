const english = (name: string) => `Hello, ${name}!`;

export function greet(name: string): string {
  return english(name.trim());
}
