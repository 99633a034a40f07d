import { jsonSteps, runImport, tsvSteps } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version has no classes. An instance of a subclass serves as its object of steps.
const importerOf = (stepsFor) =>
  class {
    run;
    constructor(warehouse, openFile) {
      this.run = () => runImport(warehouse, stepsFor(openFile, this));
    }
  };

const withHook = (stepsFor) => (openFile, instance) => ({
  ...stepsFor(openFile),
  afterSave: instance.afterSave?.bind(instance),
});

const idiomatic = {
  Importer: importerOf((_openFile, instance) => instance),
  TsvImporter: importerOf(withHook(tsvSteps)),
  JsonImporter: importerOf(withHook(jsonSteps)),
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
