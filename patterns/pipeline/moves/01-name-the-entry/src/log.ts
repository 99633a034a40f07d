export interface Entry {
  readonly time: string;
  readonly level: string;
  readonly message: string;
}
