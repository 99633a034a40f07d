// Keeps what a lesson has loaded, so that it opens again with no network.

/** The parts of a service worker's events that are used here. The DOM's types have none of them. */
interface WorkerEvent {
  readonly request: Request;
  readonly data: unknown;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare function addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
declare function skipWaiting(): Promise<void>;
declare const clients: { claim(): Promise<void> };
/** Every asset of this build, written in by the build. */
declare const ASSET_NAMES: readonly string[];

const scope = new URL(".", location.href).href;
const assets = `${scope}assets/`;
const opened = caches.open(scope);
const SLOW_NETWORK_MS = 3000;

addEventListener("install", () => void skipWaiting());
addEventListener("activate", (event) => event.waitUntil(clients.claim().then(forgetOlderBuilds)));

addEventListener("message", (event) => {
  const url = String(event.data);
  if (url.startsWith(scope)) event.waitUntil(keptOrFetched(url).catch(() => {}));
});

addEventListener("fetch", (event) => {
  const { url, method } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  // An asset's name changes with its content, so a kept one is never out of date. A page may be.
  event.respondWith(url.startsWith(assets) ? keptOrFetched(url) : fetchedOrKept(event.request));
});

async function keptOrFetched(url: string): Promise<Response> {
  return (await (await opened).match(url)) ?? keeping(url, await fetch(url));
}

async function fetchedOrKept(request: Request): Promise<Response> {
  const key = request.url.replace(/[?#].*/s, "");
  const fetched = fetch(request).then((response) => keeping(key, response));
  const kept = await (await opened).match(key);
  if (!kept) return fetched;
  const patience = new Promise<Response>((resolve) => setTimeout(resolve, SLOW_NETWORK_MS, kept));
  return Promise.race([fetched.catch(() => kept), patience]);
}

function keeping(key: string, response: Response): Response {
  const copy = response.ok && !response.redirected && response.clone();
  if (copy) opened.then((cache) => cache.put(key, copy)).catch(() => {}); // The disk is full.
  return response;
}

async function forgetOlderBuilds(): Promise<void> {
  const cache = await opened;
  for (const { url } of await cache.keys()) {
    if (url.startsWith(assets) && !ASSET_NAMES.includes(url.slice(assets.length)))
      await cache.delete(url);
  }
}

export {};
