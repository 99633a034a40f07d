import { asJson, asXml, exportReport } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version has no exporter to hold a format: its caller holds the function.
const idiomatic = {
  jsonFormat: refactored.jsonFormat,
  xmlFormat: refactored.xmlFormat,
  createExporter(name) {
    let render = name === "json" ? asJson : asXml;
    return {
      export: (report, baseName) => exportReport(report, baseName, render),
      setFormat(format) {
        render = (...args) => ({ extension: format.extension, body: format.render(...args) });
      },
    };
  },
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
