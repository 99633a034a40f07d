import { afterAll } from "vitest";
import { compile, root } from "../../../../kata/bin/compile.js";
import { NodeRunner } from "../../../../kata/src/runner/runner.ts";

export { root as course };

/** The runner of the `kata` command, for the calling file. */
export const command = new NodeRunner({ root, compiled: await compile() });
afterAll(() => command.close());
