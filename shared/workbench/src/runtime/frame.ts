// The script of the sandboxed frame. It starts and ends test workers, and runs none of their code.

export type FrameOrder =
  | { readonly type: "script"; readonly script: string }
  /** Comes with the port on which the worker will talk to the page. */
  | { readonly type: "start"; readonly id: number }
  | { readonly type: "end"; readonly id: number }
  | { readonly type: "ping" };

type FrameReply =
  | { readonly type: "pong" }
  | { readonly type: "failed"; readonly id: number; readonly message: string };

type Answer = (reply: FrameReply) => void;

const workers = new Map<number, Worker>();
let url = "";

function start(id: number, ports: readonly MessagePort[], reply: Answer): void {
  try {
    const worker = new Worker(url);
    worker.onerror = ({ message }) => reply({ type: "failed", id, message: message || "" });
    worker.postMessage(undefined, [...ports]);
    workers.set(id, worker);
  } catch (error) {
    reply({ type: "failed", id, message: String(error) });
  }
}

function obey(order: FrameOrder, ports: readonly MessagePort[], reply: Answer) {
  switch (order.type) {
    case "script":
      url = URL.createObjectURL(new Blob([order.script], { type: "text/javascript" }));
      return;
    case "start":
      return start(order.id, ports, reply);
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
  page.onmessage = ({ data, ports }: MessageEvent<FrameOrder>) => obey(data, ports, reply);
};
