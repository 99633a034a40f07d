import * as z from "zod";
import { labelForm } from "../src/idiomatic/index.ts";
import { LabelForm } from "../src/refactored/index.ts";

// @ts-expect-error -- a price must be turned into a number before it reaches the label.
new LabelForm({ priceCents: (text) => ({ value: text }) });

// @ts-expect-error -- no form may edit the id.
new LabelForm({ id: () => ({ value: 8 }) });

labelForm(z.object({ priceCents: z.string().transform(Number) }));

// @ts-expect-error -- a schema is held to the label's types too.
labelForm(z.object({ priceCents: z.string() }));
