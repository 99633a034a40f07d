/** Component: what the real store and everything wrapped round it have in common. */
export interface Store {
  save(id: string, text: string): Promise<void>;
  load(id: string): Promise<string | undefined>;
  remove(id: string): Promise<void>;
}
