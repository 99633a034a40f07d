export interface Order {
  readonly id: string;
  readonly email: string;
  readonly phone?: string;
  readonly totalCents: number;
}

export interface Senders {
  sendEmail(address: string, text: string): void;
  sendSms(phone: string, text: string): void;
}

type Report = (error: unknown) => void;

function createChannel<Event>(report: Report) {
  const audience = new Set<(event: Event) => void>();
  return {
    subscribe(listener: (event: Event) => void): void {
      audience.add(listener);
    },
    unsubscribe(listener: (event: Event) => void): void {
      audience.delete(listener);
    },
    publish(event: Event): void {
      for (const listener of Array.from(audience)) {
        try {
          listener(event);
        } catch (error) {
          report(error);
        }
      }
    },
  };
}

export function openDesk(senders: Senders, reportError: Report) {
  const done = new Set<string>();
  const channel = createChannel<Order>(reportError);
  channel.subscribe(({ id, email }) => {
    senders.sendEmail(email, `Thank you. Order ${id} is on its way.`);
  });
  channel.subscribe(({ id, phone }) => {
    if (phone) senders.sendSms(phone, `Order ${id} has shipped.`);
  });

  return {
    subscribe: (listener: (order: Order) => void) => channel.subscribe(listener),
    unsubscribe: (listener: (order: Order) => void) => channel.unsubscribe(listener),
    isComplete: (orderId: string) => done.has(orderId),
    complete(order: Order): void {
      if (done.has(order.id)) throw new Error(`Order ${order.id} is already complete.`);
      done.add(order.id);
      channel.publish(order);
    },
  };
}
