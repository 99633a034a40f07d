export const ada = { email: "ada@example.com", cardToken: "tok_ada" };

/**
 * Services that sell coffee at 850 cents a bag. `done` lists the steps that took effect, in order.
 * Give an error under a step's name, such as `{ take: error }`, and that step rejects with it.
 */
export function setUpServices({ available = 3, ...failures } = {}) {
  const [done, reported] = [[], []];
  const step =
    (name, result?) =>
    async (...args) => {
      await Promise.resolve();
      if (failures[name]) throw failures[name];
      done.push([name, ...args]);
      return result;
    };
  const services = {
    stock: { lookUp: async () => ({ priceCents: 850, available }), take: step("take") },
    payments: { charge: step("charge", "ch_1"), refund: step("refund") },
    mail: { send: step("send") },
    reportError: (error) => void reported.push(error),
  };
  return { services, done, reported, steps: () => done.map(([name]) => name) };
}
