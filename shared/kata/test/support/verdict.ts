import { startedWorld } from "./world.ts";

/** What `check --json` says of this code, on step 1 of `averages`. */
export async function verdictOn(source, prepare?, how = "kata") {
  const world = startedWorld();
  world.write("src/index.ts", source);
  prepare?.(world);
  const { code, out } = await world[how]("check --json");
  const { done, failures } = JSON.parse(out);
  return {
    code,
    done,
    reasons: failures.map(({ name, message }) => `${name}: ${message}`).join("\n"),
  };
}
