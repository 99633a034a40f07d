import { describe, expect, test } from "vitest";
import { outage, setUpShipping, silence } from "./support/shipping.ts";
import { changedVersions } from "./versions.ts";

const failures = (count) => Array.from({ length: count }, () => outage);

describe.each(changedVersions)("%s: change request", (_version, code) => {
  const setUp = (...answers) => setUpShipping(code.createShipping, ...answers);

  /** Five quotes fail together at 0 ms. By 1000 ms none is still waiting to retry. */
  async function setUpOpenCircuit(...laterAnswers) {
    const shop = setUp(...failures(5), ...laterAnswers);
    for (let started = 0; started < 5; started += 1) await shop.quote();
    await shop.clock.advance(1000);
    expect(shop.calls, "calls made by five failing quotes").toHaveLength(5);
    return shop;
  }

  test("waits 200 ms before the second attempt and 400 ms before the third", async () => {
    const { quote, calls } = setUp(outage);
    await quote(1000);

    expect(calls.map(({ at }) => at)).toEqual([0, 200, 600]);
  });

  test("aborts an attempt after 2 seconds of silence, and tries again", async () => {
    const { quote, calls, clock } = setUp(silence, 495);
    const outcome = await quote(1999);
    expect(calls[0].signal?.aborted).toBe(false);

    await clock.advance(1);
    expect(calls[0].signal.aborted).toBe(true);

    await clock.advance(200);
    expect(outcome).toEqual({ cents: 495 });
  });

  test("leaves no timer running once the carrier has answered", async () => {
    const { quote, calls, clock } = setUp(495);
    await quote();

    expect(calls[0].signal?.aborted).toBe(false);
    expect(clock.timers.size).toBe(0);
  });

  test("stops calling after five failed attempts in a row, even in mid-quote", async () => {
    const { quote, calls } = setUp(outage);
    await quote(1000);
    await quote(1000);

    expect(calls).toHaveLength(5);
  });

  test("counts a time-out as a failed attempt", async () => {
    const { quote, calls } = setUp(silence);
    await quote(7000);
    await quote(7000);

    expect(calls).toHaveLength(5);
  });

  test("rejects at once, with no call, until the 30 seconds are up", async () => {
    const { quote, calls, clock } = await setUpOpenCircuit(495);
    await clock.advance(28_999);

    expect((await quote()).error).toBeInstanceOf(code.CircuitOpenError);
    expect(calls).toHaveLength(5);
  });

  test("starts counting again after a success", async () => {
    const { quote, calls } = setUp(...failures(4), 495, outage);
    for (let quotes = 0; quotes < 4; quotes += 1) await quote(1000);

    // Four failures, the success, and then five more before the circuit opens.
    expect(calls).toHaveLength(10);
  });

  test("takes a refused parcel as a sign of life", async () => {
    const refusal = new code.ParcelRefusedError("too heavy");
    const { quote, calls } = setUp(...failures(4), refusal, outage);
    for (let quotes = 0; quotes < 4; quotes += 1) await quote(1000);

    expect(calls).toHaveLength(10);
  });

  test("lets one trial through after 30 seconds, and refuses others while it runs", async () => {
    const { quote, calls, clock } = await setUpOpenCircuit(silence);
    await clock.advance(29_000);
    await quote();

    expect((await quote()).error).toBeInstanceOf(code.CircuitOpenError);
    expect(calls).toHaveLength(6);
  });

  test("closes after a good trial, and forgets the old failures", async () => {
    const { quote, clock } = await setUpOpenCircuit(495, outage, outage, 510);
    await clock.advance(29_000);

    expect(await quote()).toEqual({ cents: 495 });
    expect(await quote(1000)).toEqual({ cents: 510 });
  });

  test("opens for another 30 seconds after a failed trial", async () => {
    const { quote, clock } = await setUpOpenCircuit(outage, 495);
    await clock.advance(29_000);
    await quote(29_999);

    expect((await quote(1)).error).toBeInstanceOf(code.CircuitOpenError);
    expect(await quote()).toEqual({ cents: 495 });
  });

  test("stays open when an attempt from before it opened succeeds late", async () => {
    let answer;
    const { quote, clock } = setUp(() => new Promise((resolve) => (answer = resolve)), outage);
    const slow = await quote();
    for (let started = 0; started < 5; started += 1) await quote();
    answer(495);
    await clock.advance(0);

    expect(slow).toEqual({ cents: 495 });
    expect((await quote()).error).toBeInstanceOf(code.CircuitOpenError);
  });

  test("does not stay open longer when an attempt from before it opened fails late", async () => {
    let fail;
    const slow = () => new Promise((_resolve, reject) => (fail = reject));
    const { quote, calls, clock } = setUp(slow, ...failures(5), 495);
    for (let started = 0; started < 6; started += 1) await quote();
    await clock.advance(1000);
    expect(calls, "calls made by six quotes").toHaveLength(6);
    fail(outage);
    await clock.advance(29_000);

    expect(await quote()).toEqual({ cents: 495 });
  });

  test("keeps calling one carrier while another's circuit is open", async () => {
    await setUpOpenCircuit();

    expect(await setUp(495).quote()).toEqual({ cents: 495 });
  });
});
