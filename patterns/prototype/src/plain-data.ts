export type PlainLine =
  | { kind: "product"; description: string; unitCents: number; quantity: number }
  | { kind: "labour"; description: string; hourlyCents: number; hours: number[] };

export interface PlainInvoice {
  customer: string;
  due: Date;
  lines: PlainLine[];
}

/** A third kind of line joins the union, and this function stays as it is. */
export function plainInvoiceFrom(template: PlainInvoice, customer: string): PlainInvoice {
  return { ...structuredClone(template), customer };
}
