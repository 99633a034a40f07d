import { field, learnerTsconfig } from "@pattern-katas/judge/running";
import ts from "typescript-6";
import { ROOT } from "../specifiers.ts";

export const LIB = `${ROOT}/node_modules/typescript/lib`;

export const { options } = ts.convertCompilerOptionsFromJson(
  field(JSON.parse(learnerTsconfig()), "compilerOptions"),
  ROOT,
);
