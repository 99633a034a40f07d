import * as naive from "./naive/index.ts";
import { type Account, Onboarding, Workspace } from "./refactored/index.ts";

function tryOnboard(workspace: Pick<Workspace, "onboard">, type: string, address: string): void {
  try {
    const { permissions } = workspace.onboard(type, address);
    console.log(`  may ${[...permissions].join(", ")}`);
  } catch (error) {
    console.log(`  ${String(error)}`);
  }
}

const printMail = (to: string, text: string) => console.log(`  mail to ${to}: ${text}`);

// The whole plug-in. The workspace has never heard of it.
class AuditorOnboarding extends Onboarding {
  protected override createAccount(email: string): Account {
    const permissions = new Set(["read", "export"]);
    return { email, permissions, welcome: () => "The audit log is under Reports." };
  }
}

console.log("The naive workspace is asked for an auditor:");
tryOnboard(new naive.Workspace(printMail), "auditor", "Ida@Example.com");

const workspace = new Workspace(printMail);
workspace.register("auditor", new AuditorOnboarding());
console.log("\nThe refactored one, with the plug-in registered:");
tryOnboard(workspace, "auditor", "Ida@Example.com");

console.log("\nThe plug-in wrote no check for duplicates, and has one:");
tryOnboard(workspace, "auditor", "ida@example.com");
