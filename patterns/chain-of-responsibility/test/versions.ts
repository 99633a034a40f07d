import { bodyLimit, compose, rateLimit, signIn } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version is functions with no router: these give them the brief's shapes.
const asClass = (middleware) =>
  class {
    handle;
    constructor(setting) {
      this.handle = middleware(setting);
    }
  };

class Api {
  #routes = new Map();
  #usual;
  constructor({ sessions, quota, maxBytes }) {
    this.#usual = [signIn(sessions), rateLimit(quota), bodyLimit(maxBytes)];
  }
  route(path, action) {
    this.#routes.set(path, compose([...this.#usual, action]));
  }
  chain(path, handlers) {
    this.#routes.set(path, compose(handlers.map((handler) => handler.handle.bind(handler))));
  }
  handle(request) {
    return (this.#routes.get(request.path) ?? compose([]))(request);
  }
}

const idiomatic = {
  Api,
  SignIn: asClass(signIn),
  RateLimit: asClass(rateLimit),
  BodyLimit: asClass(bodyLimit),
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
