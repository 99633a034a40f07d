export const { URL, URLSearchParams } = globalThis;

export function fileURLToPath(url: string | URL): string {
  const { protocol, pathname } = new URL(url);
  if (protocol !== "file:") throw new TypeError("The URL must be of scheme file");
  return decodeURIComponent(pathname);
}

export function pathToFileURL(path: string): URL {
  const escaped = encodeURI(path).replace(/[?#]/g, encodeURIComponent);
  return new URL(escaped.replace(/^(?!\/)/, "./"), `file://${process.cwd()}/`);
}
