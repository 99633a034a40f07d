import { describe, expect, test } from "vitest";
import { Zip } from "./support/zip.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, { Folder, StoredFile }) => {
  const createLogs = () =>
    new Folder("logs").add(new StoredFile("may.log", 300)).add(new StoredFile("june.log", 100));

  test("lets a file answer the same three questions as a folder", () => {
    const file = new StoredFile("cv.pdf", 70);

    expect([file.size(), file.fileCount(), file.contains(file)]).toEqual([70, 1, false]);
  });

  test("takes an archive's word for its size and its number of files", () => {
    const home = new Folder("home").add(new StoredFile("cv.pdf", 70)).add(new Zip(createLogs()));

    expect([home.size(), home.fileCount()]).toEqual([270, 3]);
  });

  test("adds up an archive in a folder in an archive in a folder", () => {
    const old = new Folder("old").add(new Zip(createLogs())).add(new Zip(new StoredFile("a", 80)));
    const home = new Folder("home").add(new Zip(old));

    expect([home.size(), home.fileCount()]).toEqual([120, 3]);
  });

  test("holds any other object that answers the three questions", () => {
    const shortcut = { name: "team", size: () => 1, fileCount: () => 0, contains: () => false };
    const logs = createLogs().add(shortcut);

    expect([logs.size(), logs.fileCount(), logs.contains(shortcut)]).toEqual([401, 2, true]);
  });

  test("takes a file's word too, when a kind of file answers in its own way", () => {
    const target = new Folder("shared");
    class Link extends StoredFile {
      size = () => 4;
      fileCount = () => 0;
      contains = (entry) => entry === target;
    }
    const home = new Folder("home").add(new Link("team", 900));

    expect([home.size(), home.fileCount(), home.contains(target)]).toEqual([4, 0, true]);
  });

  test("shows a change inside an archive in the folder that holds it", () => {
    const logs = createLogs();
    const home = new Folder("home").add(new Zip(logs));
    expect(home.size()).toBe(200);

    logs.remove("may.log");
    expect(home.size()).toBe(50);
  });

  test("refuses to add an archive to the folder that it packs", () => {
    const logs = createLogs();

    expect(() => logs.add(new Zip(logs))).toThrow(Error);
    expect(logs.size()).toBe(400);
  });

  test("refuses a loop that passes through an archive further down", () => {
    const logs = createLogs();
    const home = new Folder("home").add(new Zip(logs));

    expect(() => logs.add(home)).toThrow(Error);
    expect(home.size()).toBe(200);
  });
});
