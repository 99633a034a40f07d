function hello(who: string): string {
  return `Hello, ${who}!`;
}

export const greet = (name: string, say = hello) => say(name.trim());
