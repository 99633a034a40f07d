/** Browsers allow a service worker only over HTTPS and on localhost. Elsewhere this does nothing. */
export function keepForOffline(base: string): void {
  if (!("serviceWorker" in navigator)) return;
  const scope = `${base}practise/`;
  const keepAll = async () => {
    await navigator.serviceWorker.register(`${scope}service-worker.js`);
    const { active } = await navigator.serviceWorker.ready;
    // It has not seen the requests that were made before it began.
    const keep = (url: string) =>
      url.startsWith(location.origin + scope) && active?.postMessage(url);
    keep(location.origin + location.pathname);
    new PerformanceObserver((list) => list.getEntries().forEach(({ name }) => keep(name))).observe({
      type: "resource",
      buffered: true,
    });
  };
  keepAll().catch(() => {}); // The page works without it.
}
