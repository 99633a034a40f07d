import { emailNotice, type Senders, smsNotice } from "./notices.ts";
import { OrderDesk } from "./order-desk.ts";

export type { Order, OrderListener } from "./order.ts";
export { OrderDesk, type Senders };

/** E-mail and SMS are two listeners like any other. */
export function openDesk(senders: Senders, reportError: (error: unknown) => void): OrderDesk {
  const desk = new OrderDesk(reportError);
  desk.subscribe(emailNotice(senders));
  desk.subscribe(smsNotice(senders));
  return desk;
}
