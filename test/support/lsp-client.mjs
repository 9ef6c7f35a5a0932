/**
 * A bare LSP client on a child process's standard streams, for tests and the benchmark.
 * `answers` holds a function for each request that the server may send; others get null.
 */
export function connect(child, answers = {}) {
  const received = [];
  const listeners = new Set();
  let nextId = 0;

  function send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  function receive(message) {
    if (message.method && message.id !== undefined)
      send({ id: message.id, result: answers[message.method]?.(message.params) ?? null });
    received.push(message);
    for (const listener of listeners) listener(message);
  }

  /** The next message from now on that passes `test`. */
  const next = (test) =>
    new Promise((done, fail) => {
      const gone = (status) => fail(new Error(`the server stopped with status ${status}`));
      const listener = (message) => {
        if (!test(message)) return;
        listeners.delete(listener);
        child.off("close", gone);
        done(message);
      };
      listeners.add(listener);
      child.once("close", gone);
    });

  /** The promise has the request's `id`, for cancelling it. */
  function request(method, params) {
    const id = ++nextId;
    const answer = next((message) => message.id === id && !message.method).then(({ result, error }) => {
      if (error) throw Object.assign(new Error(error.message), error);
      return result;
    });
    send({ id, method, params });
    return Object.assign(answer, { id });
  }

  let buffer = Buffer.alloc(0);
  child.stdout.on("data", (chunk) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (let head = buffer.indexOf("\r\n\r\n"); head >= 0; head = buffer.indexOf("\r\n\r\n")) {
      const end = head + 4 + Number(/content-length: (\d+)/i.exec(buffer.subarray(0, head))[1]);
      if (buffer.length < end) return;
      const body = buffer.subarray(head + 4, end);
      buffer = buffer.subarray(end);
      receive(JSON.parse(body));
    }
  });

  const published = async (uri) =>
    (await next(({ method, params }) => method === "textDocument/publishDiagnostics" && params.uri === uri)).params;

  return { received, next, request, published, notify: (method, params) => send({ method, params }) };
}
