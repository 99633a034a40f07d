import { service } from "@pattern-katas/service";
import { z } from "zod";

const emails = ["taken@example.com"];

export const CreateCustomer = service("CreateCustomer")
  .inputs({ email: z.email(), middleName: z.string().optional() })
  .outputs({ id: z.number() })
  .step("check", ({ inputs, fail }) => {
    if (emails.includes(inputs.email)) {
      fail({ type: "taken", message: "That email has an account", meta: { field: "email" } });
    }
  })
  .step("create", ({ inputs }) => ({ id: emails.push(inputs.email) }));
