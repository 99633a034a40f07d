/**
 * Firefox's `Request` has no `body` stream, and takes none, so middleware that counts a body's bytes
 * would see no body. Its `Response` has both, and holds the content here.
 */
export class RequestWithBody extends Request {
  readonly #content: Response;

  constructor(input: RequestInfo | URL, init: RequestInit = {}) {
    const body = init.body ?? (input instanceof RequestWithBody ? input.body : null);
    // No bytes stand in for a stream, so that a GET with a body is still refused.
    super(input, body instanceof ReadableStream ? { ...init, body: new Uint8Array() } : init);
    this.#content = new Response(body, { headers: body instanceof FormData ? {} : this.headers });
  }

  override get body() {
    return this.#content.body;
  }

  override get bodyUsed(): boolean {
    return this.#content.bodyUsed;
  }

  override clone(): Request {
    return new RequestWithBody(super.clone(), { body: this.#content.clone().body });
  }

  override arrayBuffer = () => this.#content.arrayBuffer();
  override blob = () => this.#content.blob();
  override bytes = () => this.#content.bytes();
  override formData = () => this.#content.formData();
  override json = (): Promise<unknown> => this.#content.json();
  override text = () => this.#content.text();
}
