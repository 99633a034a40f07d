const OF_SYSTEMS =
  /^(\.DS_Store|\._.*|\.directory|Thumbs\.db|ehthumbs\.db|desktop\.ini|Icon\r|__MACOSX|@eaDir|.*:Zone\.Identifier)$/i;
const OF_EDITORS =
  /^(\.idea|\.vs|\.#.*|#.*#|.*~|.*\.sw[a-p]|.*___jb_(tmp|old)___|.*\.(bak|orig|rej|tmp|crswap))$/;

/** Whether a file or folder of this name was dropped there by an editor or the system. */
export function isLitter(name: string): boolean {
  return OF_SYSTEMS.test(name) || OF_EDITORS.test(name);
}

/** Whether the path is litter, or lies in a folder that is. */
export function hasLitterIn(path: string): boolean {
  return path.split("/").some(isLitter);
}
