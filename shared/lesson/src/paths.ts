/** Text by relative path. Paths use `/` on every system. */
export type Files = ReadonlyMap<string, string>;

/** The entries below `folder`, with their paths unchanged. */
export function under<T>(folder: string, files: ReadonlyMap<string, T>): ReadonlyMap<string, T> {
  return new Map([...files].filter(([path]) => path.startsWith(`${folder}/`)));
}

/** The entries below `folder`, with their paths relative to it. */
export function within(folder: string, files: Files): Files {
  return new Map(
    [...under(folder, files)].map(([path, text]) => [path.slice(folder.length + 1), text]),
  );
}
