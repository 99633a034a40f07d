// Firefox's Request neither gives its body as a stream nor takes one, and hono's `bodyLimit` needs
// both. Its Response does, so here a Response holds the body.

export class StreamingRequest extends Request {
  readonly #content: Response;

  constructor(input: RequestInfo | URL, init: RequestInit = {}) {
    const body = init.body ?? (input instanceof StreamingRequest ? input.body : null);
    // An empty body in its place keeps the check that a GET has none.
    super(input, body === null ? init : { ...init, body: new Uint8Array() });
    this.#content = new Response(body);
    const type = this.#content.headers.get("content-type");
    if (type !== null && !this.headers.has("content-type")) this.headers.set("content-type", type);
  }

  override get body() {
    return this.#content.body;
  }

  override get bodyUsed(): boolean {
    return this.#content.bodyUsed;
  }

  override clone(): Request {
    return new StreamingRequest(this, { body: this.#content.clone().body });
  }

  override arrayBuffer() {
    return this.#content.arrayBuffer();
  }

  override bytes() {
    return this.#content.bytes();
  }

  override text() {
    return this.#content.text();
  }

  override json(): Promise<unknown> {
    return this.#content.json();
  }

  override async blob() {
    return (await this.#withHeaders()).blob();
  }

  override async formData() {
    return (await this.#withHeaders()).formData();
  }

  async #withHeaders(): Promise<Response> {
    return new Response(await this.arrayBuffer(), { headers: this.headers });
  }
}
