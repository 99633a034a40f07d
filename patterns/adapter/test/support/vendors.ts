export const order = { cardToken: "tok_ada", totalCents: 1999 };

/** Approves what it is asked for, unless given part of a reply or an error to call back with. */
export class FakeTillbox {
  sales = [];
  #answer;

  constructor(answer = {}) {
    this.#answer = answer;
  }

  sale(amount, card, done) {
    this.sales.push({ amount, card });
    queueMicrotask(() => {
      if (this.#answer instanceof Error) done(this.#answer);
      else done(null, { code: "00", ref: "T-1", amount, ...this.#answer });
    });
  }
}

/** Adds a card fee of 30 cents, unless given an error to reject with. */
export class FakeLarkpay {
  requests = [];
  #error;

  constructor(error?) {
    this.#error = error;
  }

  async createPayment(request) {
    this.requests.push(request);
    if (this.#error) throw this.#error;
    return { id: "L-1", amount: request.amount + 30 };
  }
}

export const larkpayError = (code) => Object.assign(new Error("Payment failed"), { code });
