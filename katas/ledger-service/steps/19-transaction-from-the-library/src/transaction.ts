// Requests share one connection, so every query waits its turn here, reads included.
export { sqliteTransaction as transaction } from "@pattern-katas/service";
