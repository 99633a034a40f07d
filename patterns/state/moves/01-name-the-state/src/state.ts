/** State: one stage of a subscription. It has a method for each event that it allows. */
export interface State {
  readonly status: string;
  readonly hasAccess: boolean;
  pay?(): State;
  failPayment?(): State;
  cancel?(): State;
}
