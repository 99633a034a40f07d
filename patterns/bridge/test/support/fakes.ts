/** Keeps what it is given. Set `down` to make it reject. */
class Outbox {
  sent = [];
  down = false;

  async keep(item) {
    if (this.down) throw new Error("provider is down");
    this.sent.push(item);
  }
}

export class FakeMailer extends Outbox {
  send(mail) {
    return this.keep(mail);
  }
}

export class FakeGateway extends Outbox {
  text(phone, text) {
    return this.keep({ phone, text });
  }
}

/** A channel that the alerts have never heard of. */
export class Chat extends Outbox {
  deliver(message) {
    return this.keep(message);
  }
}
