import * as naive from "../src/naive/index.ts";
import { errorReport } from "../src/refactored/index.ts";

declare const text: string;
declare const lines: Iterable<string>;

errorReport(text.split("\n"));
errorReport(lines);

// @ts-expect-error -- a whole text would be read one character at a time.
errorReport(text);
// @ts-expect-error -- the same holds before the refactoring.
naive.errorReport(text);
