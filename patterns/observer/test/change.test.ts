import { describe, expect, test, vi } from "vitest";
import { order, setUpShop } from "./support/shop.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, { openDesk }) => {
  test("tells a subscriber about the order once it is complete", () => {
    const { desk } = setUpShop(openDesk);
    const heard = [];
    desk.subscribe((completed) => heard.push([completed, desk.isComplete(completed.id)]));
    desk.complete(order);

    expect(heard).toEqual([[order, true]]);
  });

  test("tells listeners in the order they subscribed, each once", () => {
    const { desk } = setUpShop(openDesk);
    const heard = [];
    const loyalty = () => heard.push("loyalty");
    desk.subscribe(loyalty);
    desk.subscribe(() => heard.push("analytics"));
    desk.subscribe(loyalty);
    desk.complete(order);

    expect(heard).toEqual(["loyalty", "analytics"]);
  });

  test("stops telling a listener that has unsubscribed, and goes on telling the others", () => {
    const { desk, sendSms } = setUpShop(openDesk);
    const loyalty = vi.fn();
    desk.subscribe(loyalty);
    desk.complete(order);
    desk.unsubscribe(loyalty);
    desk.complete({ ...order, id: "A2" });

    expect(loyalty).toHaveBeenCalledOnce();
    expect(sendSms).toHaveBeenCalledTimes(2);
  });

  test("still tells the next listener when one unsubscribes during the notification", () => {
    const { desk } = setUpShop(openDesk);
    const firstOrderBonus = () => desk.unsubscribe(firstOrderBonus);
    const analytics = vi.fn();
    desk.subscribe(firstOrderBonus);
    desk.subscribe(analytics);
    desk.complete(order);

    expect(analytics).toHaveBeenCalledOnce();
  });

  test("reports a listener that throws, and still tells the rest", () => {
    const { desk, reportError } = setUpShop(openDesk);
    const bug = new Error("no such member");
    const analytics = vi.fn();
    desk.subscribe(() => {
      throw bug;
    });
    desk.subscribe(analytics);
    desk.complete(order);

    expect(reportError.mock.calls).toEqual([[bug]]);
    expect(analytics).toHaveBeenCalledOnce();
  });

  test("removes nobody when asked to remove a listener it never had", () => {
    const { desk } = setUpShop(openDesk);
    const loyalty = vi.fn();
    desk.subscribe(loyalty);
    desk.unsubscribe(() => {});
    desk.complete(order);

    expect(loyalty).toHaveBeenCalledOnce();
  });
});
