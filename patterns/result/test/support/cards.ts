export const outage = new Error("connection to cards-db refused");

/** One card, GIFT, with 500 cents on it. */
export const oneCard = () => new Map([["GIFT", 500]]);

export function storeThatFailsOn(method) {
  return Object.assign(oneCard(), {
    [method]() {
      throw outage;
    },
  });
}
