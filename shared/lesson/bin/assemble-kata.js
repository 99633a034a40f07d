#!/usr/bin/env node
import { register } from "tsx/esm/api";

register();
const { assembleKata } = await import("../src/assemble.ts");
assembleKata(process.cwd());
