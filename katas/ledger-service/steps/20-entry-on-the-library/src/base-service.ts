import { service } from "@pattern-katas/service";
import type { Deps } from "./deps.ts";

export const baseService = service("Ledger").dependencies<Deps>();
