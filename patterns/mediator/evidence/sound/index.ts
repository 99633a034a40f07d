export interface Message {
  readonly from: string;
  readonly text: string;
}

export type Show = (message: Message) => void;

interface Seat {
  readonly name: string;
  readonly isBot: boolean;
  readonly hear: Show;
}

export class ChatRoom {
  private readonly seats = new Set<Seat>();
  private readonly hidden = new Set<string>();
  private readonly outbox: (() => void)[] = [];
  private busy = false;

  join(name: string, show: Show) {
    const seat = this.sit({ name, isBot: false, hear: show });
    return {
      name,
      send: (text: string): void => {
        if (!this.seats.has(seat)) throw new Error(`${name} has left. Join again to send.`);
        this.post(seat, text);
      },
      leave: (): void => {
        this.seats.delete(seat);
      },
    };
  }

  addBot(name: string, answer: (message: Message) => string | undefined): void {
    const seat: Seat = this.sit({
      name,
      isBot: true,
      hear: (message) => {
        const text = answer(message);
        if (text !== undefined) this.post(seat, text);
      },
    });
  }

  mute(listener: string, speaker: string): void {
    this.hidden.add(JSON.stringify([listener, speaker]));
  }

  unmute(listener: string, speaker: string): void {
    this.hidden.delete(JSON.stringify([listener, speaker]));
  }

  private sit(seat: Seat): Seat {
    if ([...this.seats].some(({ name }) => name === seat.name)) {
      throw new Error(`${seat.name} is already here. Choose another name.`);
    }
    this.seats.add(seat);
    return seat;
  }

  private post(from: Seat, text: string): void {
    for (const to of this.seats) {
      if (to === from || (to.isBot && from.isBot)) continue;
      if (this.hidden.has(JSON.stringify([to.name, from.name]))) continue;
      this.outbox.push(() => {
        if (this.seats.has(to)) to.hear({ from: from.name, text });
      });
    }
    if (!this.busy) this.flush();
  }

  private flush(): void {
    const errors: unknown[] = [];
    this.busy = true;
    for (const deliver of this.outbox) {
      try {
        deliver();
      } catch (error) {
        errors.push(error);
      }
    }
    this.outbox.length = 0;
    this.busy = false;
    if (errors.length > 0) throw new AggregateError(errors, "Some deliveries failed.");
  }
}
