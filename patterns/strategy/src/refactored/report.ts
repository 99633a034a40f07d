export interface Report {
  readonly title: string;
  readonly lines: readonly { readonly label: string; readonly cents: number }[];
}

/** Strategy: one way to write a report down. */
export interface Format {
  readonly extension: string;
  render(report: Report, totalCents: number): string;
}
