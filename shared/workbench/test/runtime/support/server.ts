import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";

/** Plain files with no special header. `intercept` may answer first, and returns true if it did. */
export async function serve(folder: string) {
  const site = {
    port: 0,
    requests: [] as string[],
    intercept: (_name, _response) => false,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  const server = createServer(({ url = "" }, response) => {
    const name = url.endsWith("/") ? "index.html" : basename(url);
    if (name !== "favicon.ico") site.requests.push(name);
    if (site.intercept(name, response)) return;
    if (!existsSync(join(folder, name))) return void response.writeHead(404).end();
    response.setHeader("content-type", name.endsWith(".html") ? "text/html" : "text/plain");
    response.end(readFileSync(join(folder, name)));
  });
  server.on("upgrade", ({ url = "" }, socket) => {
    site.requests.push(basename(url));
    socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  site.port = server.address().port;
  return site;
}
