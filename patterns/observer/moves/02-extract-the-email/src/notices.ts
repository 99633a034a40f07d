import type { OrderListener } from "./order.ts";

export interface Senders {
  sendEmail(address: string, text: string): void;
  sendSms(phone: string, text: string): void;
}

export function emailNotice(senders: Senders): OrderListener {
  return (order) => senders.sendEmail(order.email, `Thank you. Order ${order.id} is on its way.`);
}
