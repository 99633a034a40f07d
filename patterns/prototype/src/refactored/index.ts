export { Invoice, invoiceFrom } from "./invoice.ts";
export { cloneLine, type Line } from "./line.ts";
export { LabourLine, ProductLine, type Visit } from "./lines.ts";
