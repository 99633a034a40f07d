import { de, password, service, ServiceFailure } from "@pattern-katas/service";
import { z } from "zod";

export class ShopFailure extends ServiceFailure {}

const application = service("Shop")
  .configure({
    errors: { failure: ShopFailure },
    messages: { ...de, undeclared: "Unbekanntes Feld" },
  })
  .dependencies({ log: (line: string) => console.log(line), now: () => performance.now() })
  .around(async (next, { service: name, deps }) => {
    const start = deps.now();
    const result = await next();
    deps.log(`${name}: ${result.ok ? "ok" : result.error.type} in ${deps.now() - start} ms`);
    return result;
  });

export const ChangePassword = application
  .extend("ChangePassword")
  .inputs({ current: z.string(), next: password() })
  .step("compare", ({ inputs, fail }) => {
    if (inputs.next === inputs.current) fail({ type: "reused", message: "Schon verwendet" });
  });
