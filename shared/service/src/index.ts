export type { CallInfo, Definition, Hook, Kind, Settings } from "./definition.ts";
export {
  AfterCommitError,
  ContractError,
  DefinitionError,
  InputError,
  InternalError,
  OutputError,
  type Problem,
  ServiceError,
  ServiceFailure,
} from "./errors.ts";
export { de, en, type Messages } from "./messages.ts";
export type { Failed, Failure, FailureDetails, Result, Succeeded } from "./result.ts";
export { isPresent, oneOfClasses, password, rule } from "./rules.ts";
export { service } from "./service.ts";
export { type SqliteConnection, sqliteTransaction } from "./sqlite.ts";
export type * from "./types.ts";
