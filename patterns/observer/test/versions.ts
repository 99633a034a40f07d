import * as events from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic desk stops a listener through a signal, so keep a controller for each.
const idiomatic = {
  openDesk(senders, reportError) {
    const desk = events.openDesk(senders, reportError);
    const controllers = new Map();
    return Object.assign(desk, {
      subscribe(listener) {
        controllers.set(listener, new AbortController());
        desk.onCompleted(listener, controllers.get(listener).signal);
      },
      unsubscribe: (listener) => controllers.get(listener)?.abort(),
    });
  },
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
