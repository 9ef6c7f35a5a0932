import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/**
 * A server on loopback, closed after the test. A route is a handler, a text, or a value to send as JSON; routes may
 * be changed while it runs. Any other path is a 404.
 */
export async function serve(routes = {}, create = createServer) {
  const requests = [];
  const server = create((request, response) => {
    requests.push({ path: request.url, headers: request.headers });
    const route = routes[request.url];
    if (typeof route === "function") route(request, response);
    else if (route === undefined) response.writeHead(404).end();
    else response.end(typeof route === "string" ? route : JSON.stringify(route));
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  const host = `127.0.0.1:${server.address().port}`;
  return { server, routes, requests, host, url: `http://${host}`, paths: () => requests.map(({ path }) => path), stop };
}

export const answer =
  (status, headers = {}, body = "") =>
  (_, response) =>
    response.writeHead(status, headers).end(body);
