export const ada = Object.freeze({ id: 1, name: "Ada", email: "ada@example.com" });
export const grace = Object.freeze({ id: 2, name: "Grace", email: "grace@example.com" });
