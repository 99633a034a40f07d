import { verdictJson } from "@pattern-katas/judge";
import type { Context } from "../context.ts";
import { locatePractice } from "../practice-folder/locate.ts";
import { withPractice } from "../practice-folder/open.ts";
import { hasTerminal, print } from "../ui/text.ts";
import { verdictView } from "../ui/views.ts";
import { printNotices, shortPath, suggest } from "./session.ts";

export async function watch(
  context: Context,
  { json, poll = false }: { json: boolean; poll?: boolean },
  dir = locatePractice(context),
): Promise<number> {
  const { CheckLoop } = await import("../watch/check-loop.ts");

  if (json || !hasTerminal()) {
    const loop = new CheckLoop(context, dir, {
      opened: printNotices,
      checking: () => {},
      judged: (verdict) =>
        print(json ? verdictJson(verdict) : `${verdictView(verdict, context)}\n`),
    });
    await loop.run(new Promise(() => {}), poll); // Only a signal ends it.
    return 0;
  }

  const { Dashboard } = await import("../watch/dashboard.ts");
  const practice = withPractice(context, dir, (opened) => opened);
  const dashboard = new Dashboard(context, practice, () => loop.look());
  const loop = new CheckLoop(context, dir, dashboard);
  await loop.run(dashboard.screen.closed, poll).finally(dashboard.screen.close);
  print(`Your work is in ${shortPath(context, dir)}.\n${suggest(context, { watch: "carry on" })}`);
  return 0;
}
