import type { LookupAddress } from "node:dns";
import http, { type ClientRequest, type IncomingMessage, type RequestOptions } from "node:http";
import https from "node:https";
import { isIP, type LookupFunction, type Socket } from "node:net";
import { unescape as unescaped } from "node:querystring";
import { connect } from "node:tls";
import { asFetchError, FetchError } from "./fetch-error.ts";
import { hostnameOf } from "./lookup.ts";
import { portOf } from "./proxy.ts";

type Headers = Readonly<Record<string, string>>;

/** Through a proxy, or straight to addresses that were looked up, and judged, before. */
export type Route = { readonly proxy: URL } | { readonly addresses: readonly LookupAddress[] };

function open(server: URL, options: RequestOptions): ClientRequest {
  const client = server.protocol === "https:" ? https : http;
  const agent = options.createConnection ? undefined : false;
  return client.request({ host: hostnameOf(server), port: portOf(server), agent, ...options });
}

function answerTo(request: ClientRequest): Promise<IncomingMessage> {
  return new Promise((done, fail) => request.on("response", done).on("error", fail).end());
}

function credentials(header: string, { username, password }: URL): Headers {
  if (!username && !password) return {};
  return { [header]: `Basic ${Buffer.from(`${unescaped(username)}:${unescaped(password)}`).toString("base64")}` };
}

function blameProxy(error: unknown, proxy: URL): never {
  const { message, kind, details } = asFetchError(error);
  throw new FetchError(`${message} (proxy ${proxy.host})`, kind, details);
}

function tunnel(url: URL, proxy: URL, signal: AbortSignal): Promise<Socket> {
  const target = `${url.hostname}:${portOf(url)}`;
  const headers = { host: target, ...credentials("proxy-authorization", proxy) };
  const servername = isIP(hostnameOf(proxy)) ? "" : proxy.hostname;
  const options = { method: "CONNECT", path: target, headers, signal, servername };
  return new Promise((done, fail) => {
    open(proxy, options)
      .on("connect", ({ statusCode = 0 }, socket) => {
        if (statusCode >= 200 && statusCode < 300) return done(socket);
        socket.destroy();
        fail(new FetchError(`the tunnel was refused with status ${statusCode}`, "final"));
      })
      .on("error", fail)
      .end();
  });
}

/** One GET request, up to the headers of its answer. */
export async function send(url: URL, route: Route, given: Headers, signal: AbortSignal): Promise<IncomingMessage> {
  const path = url.pathname + url.search;
  const headers = { ...credentials("authorization", url), ...given, host: url.host };
  if ("addresses" in route) {
    const [first = { address: "", family: 4 }] = route.addresses;
    // A second look-up could give another address than the one that was judged.
    const lookup: LookupFunction = (_name, { all }, done) =>
      process.nextTick(() => (all ? done(null, [...route.addresses]) : done(null, first.address, first.family)));
    return answerTo(open(url, { path, headers, signal, lookup }));
  }
  const { proxy } = route;
  if (url.protocol === "http:") {
    const withProxy = { ...headers, ...credentials("proxy-authorization", proxy) };
    const request = open(proxy, { path: url.origin + path, headers: withProxy, signal });
    return answerTo(request).catch((error) => blameProxy(error, proxy));
  }
  const socket = await tunnel(url, proxy, signal).catch((error) => blameProxy(error, proxy));
  const host = hostnameOf(url);
  const createConnection = (): Socket => connect({ socket, host, servername: isIP(host) ? undefined : host });
  return answerTo(open(url, { path, headers, signal, createConnection }));
}
