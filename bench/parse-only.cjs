// The floor for bulk work: read a file and give each record to JSON.parse, on one thread, checking nothing.
const { openSync, readFileSync, readSync } = require("node:fs");

const [path] = process.argv.slice(2);
if (path.endsWith(".json")) JSON.parse(readFileSync(path, "utf8"));
else {
  const file = openSync(path, "r");
  // It has to hold the longest line.
  const buffer = Buffer.allocUnsafe(128 * 1024);
  for (let position = 0; ; ) {
    const size = readSync(file, buffer, 0, buffer.length, position);
    if (size === 0) break;
    const end = buffer.lastIndexOf(10, size - 1);
    for (const line of buffer.toString("utf8", 0, end).split("\n")) JSON.parse(line);
    position += end + 1;
  }
}
