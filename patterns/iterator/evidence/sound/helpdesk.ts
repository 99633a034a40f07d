export interface Ticket {
  readonly id: number;
  readonly subject: string;
}

export interface Page {
  /** May be empty on any page: the server hides private tickets after it has cut the page. */
  readonly tickets: readonly Ticket[];
  readonly hasMore: boolean;
}

/** A position that the server keeps for us. It allows only a few, so each must be closed, once. */
export interface Cursor {
  nextPage(): Promise<Page>;
  close(): Promise<void>;
}

export interface Helpdesk {
  openCursor(): Promise<Cursor>;
}
