import * as naive from "./naive/index.ts";
import { type Entry, Folder, StoredFile } from "./refactored/index.ts";

// Written here, by a caller. Folder has never heard of it.
function zip(packed: Entry): Entry {
  return {
    name: `${packed.name}.zip`,
    size: () => Math.ceil(packed.size() / 4),
    fileCount: () => packed.fileCount(),
    contains: (target) => target === packed || packed.contains(target),
  };
}

function show(entry: Pick<Entry, "name" | "size" | "fileCount">): void {
  console.log(`  ${entry.name}: ${entry.size()} bytes in ${entry.fileCount()} files`);
}

console.log("The naive folder can only take an archive as a file, so it sees nothing inside:");
show(
  new naive.Folder("home")
    .add(new naive.StoredFile("cv.pdf", 500))
    .add(new naive.StoredFile("logs.zip", 1000)),
);

const logs = new Folder("logs")
  .add(new StoredFile("may.log", 3000))
  .add(new StoredFile("june.log", 1000));
const home = new Folder("home").add(new StoredFile("cv.pdf", 500)).add(zip(logs));

console.log("\nThe refactored one asks the archive, which asks the folder that it packs:");
show(home);

console.log("\nA log is added inside the archive:");
logs.add(new StoredFile("july.log", 2000));
show(home);

console.log("\nSomeone drags home into logs:");
try {
  logs.add(home);
} catch (error) {
  console.log(`  ${String(error)}`);
}
