import { expect, test } from "vitest";
import { z } from "zod";
import { service } from "../src/index.ts";

class Mailer {
  #sent: string[] = [];
  send(text: string) {
    this.#sent.push(text);
  }
  get count() {
    return this.#sent.length;
  }
  sent() {
    return this.#sent;
  }
}

class LoudMailer extends Mailer {
  from = "shop";
  override send(text: string) {
    super.send(text.toUpperCase());
  }
}

const Greet = service("Greet")
  .dependencies<LoudMailer>()
  .outputs({ names: z.array(z.string()), count: z.number() })
  .step("greet", ({ deps }) => {
    deps.send(`hello from ${deps.from}`);
    return { names: Object.keys(deps).toSorted(), count: deps.count };
  });

test("dependencies given as an instance keep its methods and getters, inherited or not", async () => {
  const mailer = new LoudMailer();

  const outputs = await Greet.with(mailer).callOrThrow();

  expect(mailer.sent()).toEqual(["HELLO FROM SHOP"]);
  expect(outputs).toEqual({ names: ["count", "from", "send", "sent"], count: 0 });
});

test("an instance's own field wins over its class's method, and is passed as it is", async () => {
  const send = () => {};
  const Check = Greet.outputs({ same: z.boolean() }).step("check", ({ deps }) => ({
    same: deps.send === send,
  }));

  const outputs = await Check.with(Object.assign(new LoudMailer(), { send })).callOrThrow();

  expect(outputs.same).toBe(true);
});
