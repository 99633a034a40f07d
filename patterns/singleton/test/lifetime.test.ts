import { WriteStream } from "node:fs";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { installPrinter, startApp } from "./support/bench.ts";
import { changedVersions } from "./versions.ts";

function failNextWrite(error) {
  const write = vi.spyOn(WriteStream.prototype, "_write");
  write.mockImplementationOnce((_chunk, _encoding, done) => done(error));
  onTestFinished(() => write.mockRestore());
}

describe.each(changedVersions)("%s: the connection's life", (version) => {
  test("reconnects for the very next label after a write fails", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    await app.printReturn("A-17");
    const cause = new Error("EIO");
    failNextWrite(cause);

    await expect(app.printReturn("A-18")).rejects.toMatchObject({
      message: `Cannot write to ${printer.device}. Check the printer and print again.`,
      cause,
    });
    await app.printReturn("A-18");
    expect(printer.received().slice(2)).toEqual(["CALIBRATE 12", 'PRINT "Return A-18"']);
  });

  test("finishes a label that is still waiting for the open when it is told to close", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    const printing = app.printReturn("A-17");
    await app.closePrinter();

    expect(printer.labels()).toEqual(['PRINT "Return A-17"']);
    await printing;
  });

  test("connects afresh for a label that arrives during the close, and keeps the order", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    const earlier = [app.printReturn("A-17"), app.printReturn("A-18")];
    const closing = app.closePrinter();
    await earlier[0];
    await Promise.all([...earlier, closing, app.printReturn("A-19")]);
    await app.printReturn("A-20");

    expect(printer.received()).toEqual([
      "CALIBRATE 12",
      'PRINT "Return A-17"',
      'PRINT "Return A-18"',
      "CALIBRATE 12",
      'PRINT "Return A-19"',
      'PRINT "Return A-20"',
    ]);
  });

  test("has one connection at a time, however labels and closes are mixed", async () => {
    const printer = installPrinter();
    const app = await startApp(version);

    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom("print", "print", "close")), async (calls) => {
        printer.plugIn();
        await Promise.all(
          calls.map((call, i) => (call === "print" ? app.printReturn(`${i}`) : app.closePrinter())),
        );
        await app.closePrinter();

        const expected = calls.flatMap((call, i) => {
          if (call === "close") return [];
          return [...(calls[i - 1] === "print" ? [] : ["CALIBRATE 12"]), `PRINT "Return ${i}"`];
        });
        expect(printer.received()).toEqual(expected);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  test("makes a second closePrinter wait for the labels too", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    const earlier = [app.printReturn("A-17"), app.closePrinter()];
    await app.closePrinter();

    expect(printer.labels()).toHaveLength(1);
    await Promise.all(earlier);
  });

  test("gives a failed open to every waiting label, and not to closePrinter", async () => {
    installPrinter().unplug();
    const app = await startApp(version);
    const calls = [app.printReturn("A-17"), app.printReturn("A-18"), app.closePrinter()];
    const failed = { status: "rejected", reason: { cause: { code: "ENOENT" } } };

    expect(await Promise.allSettled(calls)).toMatchObject([
      failed,
      failed,
      { status: "fulfilled" },
    ]);
  });

  test("connects once for each shift that prints, however its labels are bunched", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    const shift = fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 3 });

    await fc.assert(
      fc.asyncProperty(fc.array(shift, { maxLength: 4 }), async (shifts) => {
        printer.plugIn();
        for (const bursts of shifts) {
          for (const length of bursts) {
            await Promise.all(Array.from({ length }, () => app.printReturn("A-17")));
          }
          await app.closePrinter();
        }

        expect(printer.connections()).toBe(shifts.filter((bursts) => bursts.length > 0).length);
        expect(printer.labels()).toHaveLength(shifts.flat().reduce((sum, n) => sum + n, 0));
      }),
      { seed: 1, numRuns: 15 },
    );
  });
});

test("a Printer that was kept past its close refuses a label, and says what to do", async () => {
  installPrinter();
  const { Printer } = await startApp("refactored");
  const kept = await Printer.instance();
  await Printer.close();

  await expect(kept.print("Late")).rejects.toThrow("closed. Print again.");
});
