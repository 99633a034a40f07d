/** Ada's is the only session. `charged` lists whose quota was asked, in order. */
export function fakeSettings({ allowance = 100 } = {}) {
  const charged: string[] = [];
  return {
    charged,
    sessions: { userFor: async (token) => (token.trim() === "ada-token" ? "ada" : undefined) },
    quota: { take: async (caller) => charged.push(caller) <= allowance },
    maxBytes: 5,
  };
}

export function request(changes = {}) {
  return { path: "/notes", ip: "192.0.2.7", token: "ada-token", body: "hi", ...changes };
}

export const ok = { status: 200, body: "done" };
