import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import * as events from "../src/idiomatic/index.ts";
import { order, setUpShop } from "./support/shop.ts";
import { changedVersions } from "./versions.ts";

const outage = new Error("The service is down");
const fail = () => {
  throw outage;
};
// Not a mock: one would attach its own handler, and hide a rejection that nobody catches.
const reject = (): unknown => Promise.reject(outage);

describe.each(changedVersions)("%s: failures", (_version, { openDesk }) => {
  test("reports an async listener or sender that rejects", async () => {
    const reportError = vi.fn();
    const desk = openDesk({ sendEmail: reject, sendSms: reject }, reportError);
    desk.subscribe(reject);
    desk.complete(order);
    await nextTurn();

    expect(reportError.mock.calls).toEqual([[outage], [outage], [outage]]);
  });

  test.each([
    ["throws", fail],
    ["rejects", reject],
  ])("still tells the rest when reportError %s", async (_how, reportError) => {
    const sendSms = vi.fn();
    openDesk({ sendEmail: fail, sendSms }, reportError).complete(order);
    await nextTurn();

    expect(sendSms).toHaveBeenCalledOnce();
  });
});

test.each(changedVersions)(
  "%s: a listener that subscribes again while it is being told hears each order once",
  (_version, { openDesk }) => {
    const { desk } = setUpShop(openDesk);
    const heard = [];
    const renewing = ({ id }) => {
      heard.push(id);
      desk.unsubscribe(renewing);
      desk.subscribe(renewing);
    };
    desk.subscribe(renewing);
    desk.subscribe(() => {});
    desk.complete(order);
    desk.complete({ ...order, id: "A2" });

    expect(heard).toEqual(["A1", "A2"]);
  },
);

describe("idiomatic: signals", () => {
  test("one abort stops every listener on the signal, even after a garbage collection", async () => {
    const { desk } = setUpShop(events.openDesk);
    const promotion = new AbortController();
    const heard = [];
    desk.onCompleted(() => heard.push("points"), promotion.signal);
    desk.onCompleted(() => heard.push("badges"), promotion.signal);
    await nextTurn();
    setFlagsFromString("--expose-gc");
    runInNewContext("gc")();
    promotion.abort();
    desk.complete(order);

    expect(heard).toEqual([]);
  });

  test("never tells a listener whose signal had already aborted", () => {
    const { desk } = setUpShop(events.openDesk);
    const loyalty = vi.fn();
    desk.onCompleted(loyalty, AbortSignal.abort());
    desk.complete(order);

    expect(loyalty).not.toHaveBeenCalled();
  });

  test("an old signal does not end a later subscription of the same listener", () => {
    const { desk } = setUpShop(events.openDesk);
    const [spring, summer] = [new AbortController(), new AbortController()];
    const loyalty = vi.fn();
    desk.onCompleted(loyalty, spring.signal);
    desk.onCompleted(loyalty, summer.signal);
    spring.abort();
    desk.onCompleted(loyalty);
    summer.abort();
    desk.onCompleted(loyalty);
    desk.complete(order);

    expect(loyalty).toHaveBeenCalledOnce();
  });
});
