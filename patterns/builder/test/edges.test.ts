import { expect, test } from "vitest";
import { openHelpdesk } from "./support/helpdesk.ts";
import { everyVersion } from "./versions.ts";

test.each(everyVersion)("%s takes a condition in a proxy, as reactive state is", (_name, code) => {
  const bos = new Proxy(["owner", "=", "Bo"], {});

  expect(openHelpdesk().ids(code.selectQuery("tickets", ["id"], [], [bos]))).toEqual([4]);
});
