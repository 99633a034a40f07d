import * as functions from "../src/idiomatic/api.ts";
import { bodyLimit, rateLimit, signIn } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version has functions for handlers: these give them the brief's shapes.
const asClass = (middleware) =>
  class {
    handle;
    constructor(setting) {
      this.handle = middleware(setting);
    }
  };

class Api extends functions.Api {
  chain(path, handlers) {
    this.use(
      path,
      handlers.map((handler) => handler.handle.bind(handler)),
    );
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
