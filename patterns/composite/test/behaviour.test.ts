import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

// A number is a file of that many bytes, and an array is a folder.
const { folderShape } = fc.letrec((tie) => ({
  part: fc.oneof({ maxDepth: 4 }, fc.nat(1_000_000), tie("folderShape")),
  folderShape: fc.array(tie("part"), { maxLength: 4 }),
}));

describe.each(everyVersion)("%s: behaviour", (_version, { Folder, StoredFile }) => {
  function drive() {
    const cat = new StoredFile("cat.jpg", 40);
    const pets = new Folder("pets").add(cat);
    const photos = new Folder("photos").add(new StoredFile("me.jpg", 300)).add(pets);
    const home = new Folder("home").add(new StoredFile("cv.pdf", 2000)).add(photos);
    return { home, photos, pets, cat };
  }

  function build(shape, name) {
    if (typeof shape === "number") return new StoredFile(name, shape);
    return shape.reduce((folder, part, i) => folder.add(build(part, `${i}`)), new Folder(name));
  }

  test("adds up the bytes at every depth", () => {
    expect(drive().home.size()).toBe(2340);
  });

  test("counts the files at every depth, and not the folders", () => {
    expect(drive().home.fileCount()).toBe(3);
  });

  test("gives an empty folder no bytes and no files", () => {
    const empty = new Folder("empty");

    expect([empty.size(), empty.fileCount()]).toEqual([0, 0]);
  });

  test("a folder's size is the sum of its parts", () => {
    fc.assert(
      fc.property(folderShape, (shape) => {
        const parts = shape.map((part) =>
          typeof part === "number" ? part : build(part, "part").size(),
        );
        const size = build(shape, "root").size();

        expect(size).toBe(parts.reduce((sum, bytes) => sum + bytes, 0));
        expect(size).toBe(shape.flat(Infinity).reduce((sum, bytes) => sum + bytes, 0));
      }),
      { seed: 1994, numRuns: 100 },
    );
  });

  test("shows a change deep in the tree in a total that was read before", () => {
    const { home, pets } = drive();
    expect(home.size()).toBe(2340);

    pets.add(new StoredFile("dog.jpg", 5));
    expect(home.size()).toBe(2345);

    pets.remove("cat.jpg");
    expect(home.size()).toBe(2305);
  });

  test("says whether there was anything to remove", () => {
    const { home } = drive();

    expect([home.remove("photos"), home.remove("photos")]).toEqual([true, false]);
  });

  test("contains what is below it, and not itself or what is above it", () => {
    const { home, photos, cat } = drive();

    expect([cat, photos, home].map((entry) => photos.contains(entry))).toEqual([
      true,
      false,
      false,
    ]);
    expect(home.contains(photos)).toBe(true);
  });

  test("refuses to add a folder to itself", () => {
    const { home } = drive();

    expect(() => home.add(home)).toThrow(Error);
    expect(home.size()).toBe(2340);
  });

  test("refuses to add a folder to its own descendant", () => {
    const { home, pets } = drive();

    expect(() => pets.add(home)).toThrow(Error);
    expect(home.size()).toBe(2340);
  });

  test("refuses a second entry of the same name, and keeps the first", () => {
    const { pets } = drive();

    expect(() => pets.add(new StoredFile("cat.jpg", 1))).toThrow(Error);
    expect(pets.size()).toBe(40);
  });

  test("counts an empty file", () => {
    expect(new Folder("src").add(new StoredFile(".keep", 0)).fileCount()).toBe(1);
  });

  test.each([-1, 1.5, NaN])("refuses a file of %d bytes", (bytes) => {
    expect(() => new StoredFile("odd.bin", bytes)).toThrow(RangeError);
  });
});
