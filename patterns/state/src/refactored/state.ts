/** State: one stage of a subscription. It has a method for each event that it allows. */
export interface State {
  readonly status: string;
  readonly hasAccess: boolean;
  pay?(): State;
  failPayment?(): State;
  cancel?(): State;
  pause?(offer: PauseOffer): State;
  resume?(): State;
}

/** Builds the first state of a pause, given the state to come back to. */
export type PauseOffer = (resumeTo: State) => State;
