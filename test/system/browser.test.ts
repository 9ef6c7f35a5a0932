import { execFile } from "node:child_process";
import { createServer } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { project, repository } from "../support/cli.ts";

/** The script as a user's bundler makes it from the built package. */
async function bundled(entry) {
  const contents = `import { compile } from "${entry}";
    const port = compile({ properties: { port: { type: "integer" } } });
    document.body.textContent = [port.is({ port: 80 }), port.validate({ port: "80" }).errors[0].help].join();`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: repository },
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

async function pageWith(script, policy) {
  const server = createServer(({ url }, response) => {
    const isScript = url === "/app.js";
    const type = isScript ? "text/javascript" : "text/html";
    response.writeHead(200, { "content-type": `${type}; charset=utf-8`, "content-security-policy": policy });
    response.end(isScript ? script : '<body><script src="/app.js"></script></body>');
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  onTestFinished(() => server.close());
  const { stdout } = await promisify(execFile)("chromium", [
    ...["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking", "--no-proxy-server"],
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    `--user-data-dir=${join(project().dir, "profile")}`,
    "--dump-dom",
    `http://127.0.0.1:${server.address().port}/`,
  ]);
  return stdout;
}

test.each([
  ["schemafit/validate", "script-src 'self'"],
  ["schemafit", "script-src 'self'"],
  ["schemafit", "script-src 'self' 'unsafe-eval'"],
])("%s validates in Chromium under %s", async (entry, policy) => {
  expect(await pageWith(await bundled(entry), policy)).toContain("<body>true,remove the quotes</body>");
});

test("validation alone adds less than 50 kB to a page, minified and gzipped", async () => {
  expect(gzipSync(await bundled("schemafit/validate")).length).toBeLessThan(50_000);
});
