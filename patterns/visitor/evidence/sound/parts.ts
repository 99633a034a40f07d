export interface Walker<T> {
  visitSection(node: { title: string; children: readonly Part[] }): T;
  visitParagraph(node: { text: string }): T;
  visitCodeBlock(node: { code: string }): T;
}

export interface Part {
  accept<T>(walker: Walker<T>): T;
}

export function section(title: string, children: readonly Part[]) {
  const node = { title, children, accept: <T>(walker: Walker<T>): T => walker.visitSection(node) };
  return node;
}

export function paragraph(text: string) {
  const node = { text, accept: <T>(walker: Walker<T>): T => walker.visitParagraph(node) };
  return node;
}

export function codeBlock(code: string) {
  const node = { code, accept: <T>(walker: Walker<T>): T => walker.visitCodeBlock(node) };
  return node;
}
