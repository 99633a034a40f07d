// What `kata test` adds to plain vitest.
import NoneRanReporter from "./none-ran-reporter.js";
import config from "./vitest-config.js";

/** @type {import("vitest/config").ViteUserConfig} */
export default {
  ...config,
  test: {
    ...config.test,
    include: ["{src,test}/**/*.test.ts"],
    reporters: ["verbose", new NoneRanReporter()],
    hideSkippedTests: true,
  },
};
