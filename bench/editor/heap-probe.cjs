// Loaded into the server: answers each message with the bytes of heap that are still in use.
process.on("message", () => {
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed);
});
