import { builtInTypes, createWorkspace } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version has nothing to extend: it registers the bare function.
const classFor = (type) =>
  class {
    createAccount(email) {
      return builtInTypes().get(type)(email);
    }
  };
const idiomatic = {
  Onboarding: Object,
  AdminOnboarding: classFor("admin"),
  MemberOnboarding: classFor("member"),
  GuestOnboarding: classFor("guest"),
  Workspace: function (queueMail) {
    const workspace = createWorkspace(queueMail);
    return {
      ...workspace,
      register: (type, plugIn) => workspace.register(type, (email) => plugIn.createAccount(email)),
    };
  },
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
