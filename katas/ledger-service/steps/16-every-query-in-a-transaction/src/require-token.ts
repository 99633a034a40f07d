import type { MiddlewareHandler } from "hono";
import type { Db } from "./database.ts";
import { refuse, type SignedIn } from "./http.ts";
import { query } from "./query.ts";
import { userIdFor } from "./sessions.ts";

export function requireToken(db: Db): MiddlewareHandler<SignedIn> {
  return async (c, next) => {
    const token = /^Bearer (\S+)$/i.exec(c.req.header("Authorization") ?? "")?.[1];
    const userId = token ? await query(db, userIdFor, token) : undefined;
    if (userId === undefined) {
      c.header("WWW-Authenticate", "Bearer");
      return refuse(
        c,
        401,
        "unauthenticated",
        "Send a valid token as Authorization: Bearer TOKEN.",
      );
    }
    c.set("userId", userId);
    return next();
  };
}
