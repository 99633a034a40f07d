// vitest reports success when a name matches no test. `kata test` needs to know.
export const NONE_RAN = 3;

export default class NoneRanReporter {
  /** @param {readonly import("vitest/node").TestModule[]} modules */
  onTestRunEnd(modules) {
    if (modules.length > 0 && modules.every((module) => module.state() === "skipped")) {
      process.once("exit", () => (process.exitCode = NONE_RAN));
    }
  }
}
