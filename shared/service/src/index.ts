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
  TransactionError,
} from "./errors.ts";
export { de, en, type Messages } from "./messages.ts";
export type { Failed, Result, Succeeded } from "./result.ts";
export { isPresent, oneOfClasses, password, type PasswordOptions, rule } from "./rules.ts";
export { service } from "./service.ts";
export { outsideTransaction } from "./transactions/current.ts";
export { type Postgres, type PostgresDriver, postgres } from "./transactions/postgres.ts";
export { type SqliteOptions, setUpSqlite, sqliteTransaction } from "./transactions/sqlite.ts";
export type { SqliteConnection } from "./transactions/sqlite-connection.ts";
export type { TransactionOptions } from "./transactions/transact.ts";
export type * from "./types.ts";
export type { Failure, FailureDetails } from "./vocabulary.ts";
