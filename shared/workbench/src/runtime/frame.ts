// The script of the sandboxed frame. It starts and ends test workers, and runs none of their code.

export type FrameOrder =
  | { readonly type: "script"; readonly script: string }
  /** Comes with the port on which the worker will talk to the page. */
  | { readonly type: "start"; readonly id: number }
  | { readonly type: "end"; readonly id: number }
  | { readonly type: "ping" };

export type FrameReply = { readonly type: "pong" } | { readonly type: "failed"; message: string };

const workers = new Map<number, Worker>();
let url = "";

function obey(order: FrameOrder, ports: readonly MessagePort[], reply: (it: FrameReply) => void) {
  switch (order.type) {
    case "script":
      url = URL.createObjectURL(new Blob([order.script], { type: "text/javascript" }));
      return;
    case "start": {
      const worker = new Worker(url);
      // Once it has started, a worker catches its own errors.
      worker.onerror = ({ message = "" }) => reply({ type: "failed", message });
      worker.postMessage(undefined, [...ports]);
      workers.set(order.id, worker);
      return;
    }
    case "end":
      workers.get(order.id)?.terminate();
      workers.delete(order.id);
      return;
    case "ping":
      reply({ type: "pong" });
  }
}

onmessage = ({ source, ports: [page] }) => {
  if (source !== parent || !page) return;
  onmessage = null;
  const reply = (message: FrameReply) => page.postMessage(message);
  page.onmessage = ({ data, ports }: MessageEvent<FrameOrder>) => {
    try {
      obey(data, ports, reply);
    } catch (error) {
      reply({ type: "failed", message: String(error) });
    }
  };
};
