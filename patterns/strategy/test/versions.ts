import { asJson, asXml, createExporter } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The brief's formats are objects and the idiomatic ones are functions: convert each way.
const toRender =
  (format) =>
  (...args) => ({ extension: format.extension, body: format.render(...args) });
const toFormat = (render) => ({
  extension: render({ title: "", lines: [] }, 0).extension,
  render: (...args) => render(...args).body,
});

const idiomatic = {
  jsonFormat: toFormat(asJson),
  xmlFormat: toFormat(asXml),
  createExporter(name) {
    const exporter = createExporter(name === "json" ? asJson : asXml);
    return { ...exporter, setFormat: (format) => exporter.setRender(toRender(format)) };
  },
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
