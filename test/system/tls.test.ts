import { execFileSync } from "node:child_process";
import { createServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../support/cli.ts";
import { answer, serve } from "../support/server.ts";

async function setUp(route) {
  const app = project({ "a.json": {} });
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=DNS:localhost";
  execFileSync("openssl", `${request} -keyout key.pem -out cert.pem`.split(" "), { cwd: app.dir, stdio: "ignore" });
  const identity = { key: app.read("key.pem"), cert: app.read("cert.pem") };
  const site = await serve({ "/s.json": route }, (handler) => createServer(identity, handler));
  const { port } = site.server.address();
  const trusted = { NODE_EXTRA_CA_CERTS: join(app.dir, "cert.pem") };
  const check = (env, name = "localhost") =>
    app.check(["--schema", `https://${name}:${port}/s.json`, "a.json"], { online: true, env });
  return { port, trusted, check };
}

test("a certificate must be trusted, and be for the host", async () => {
  const { trusted, check } = await setUp({ required: ["a"] });
  expect((await check({})).stdout).toContain("self-signed certificate");
  expect((await check(trusted, "127.0.0.1")).stdout).toContain("does not match");
  expect((await check(trusted)).status).toBe(1);
});

test("HTTPS_PROXY tunnels, and the certificate is still checked", async () => {
  const { port, trusted, check } = await setUp({ required: ["a"] });
  const proxy = await serve();
  const tunnels = [];
  proxy.server.on("connect", (request, socket) => {
    tunnels.push(request.url);
    const onward = connect(port, "127.0.0.1", () => socket.write("HTTP/1.1 200 OK\r\n\r\n"));
    for (const each of [socket, onward]) each.on("error", () => {});
    socket.pipe(onward).pipe(socket);
  });
  const env = { ...trusted, HTTPS_PROXY: proxy.url };
  expect([(await check(env, "127.0.0.1")).status, (await check(env)).status]).toEqual([2, 1]);
  expect(tunnels).toEqual([`127.0.0.1:${port}`, `localhost:${port}`]);
});

test("a redirect from https to http is refused", async () => {
  const plain = await serve({ "/s.json": {} });
  const { trusted, check } = await setUp(answer(302, { location: `${plain.url}/s.json` }));
  expect((await check(trusted)).stdout).toContain("not encrypted");
  expect(plain.requests).toEqual([]);
});
