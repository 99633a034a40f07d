import { type Deps, type Notice, sendNotice } from "./deps.ts";

/** Sends the notices that `work` raises once it has returned, and drops them if it throws. */
export async function holdNotices<Value>(deps: Deps, work: (held: Deps) => Promise<Value>) {
  const notices: Notice[] = [];
  const value = await work({ ...deps, notify: (notice) => notices.push(notice) });
  for (const notice of notices) sendNotice(deps, notice);
  return value;
}
