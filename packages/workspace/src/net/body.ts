import type { IncomingMessage } from "node:http";
import { brotliDecompressSync, gunzipSync, inflateSync } from "node:zlib";
import { decode } from "@schemafit/syntax";
import { codeOf } from "../files/failure.ts";
import { isGzip } from "../files/gzip.ts";
import { MAX_SCHEMA_BYTES, TOO_LARGE } from "../files/local-text.ts";
import { FetchError } from "./fetch-error.ts";

const UNPACKERS = new Map([
  ["br", brotliDecompressSync],
  ["deflate", inflateSync],
]);

function unpacked(bytes: Buffer, encoding: string): Buffer {
  const unpack = UNPACKERS.get(encoding) ?? (isGzip(bytes) ? gunzipSync : undefined);
  try {
    return unpack?.(bytes, { maxOutputLength: MAX_SCHEMA_BYTES }) ?? bytes;
  } catch (error) {
    if (codeOf(error) === "ERR_BUFFER_TOO_LARGE") throw new FetchError(TOO_LARGE, "final");
    throw new FetchError("the compressed answer is cut off or damaged", "passing");
  }
}

/** Refuses what is plainly no schema or catalog, so that it is never cached. */
export async function readBody(response: IncomingMessage, onProgress: () => void): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  if (Number(response.headers["content-length"]) > MAX_SCHEMA_BYTES) throw new FetchError(TOO_LARGE, "final");
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_SCHEMA_BYTES) throw new FetchError(TOO_LARGE, "final");
    chunks.push(chunk);
    onProgress();
  }
  const encoding = response.headers["content-encoding"]?.trim().toLowerCase() ?? "";
  const { text, problem } = decode(unpacked(Buffer.concat(chunks), encoding));
  // By content, since servers often send good JSON as text/html.
  if (/^\s*<[!?a-z]/i.test(text)) {
    throw new FetchError("the server sent an HTML page, not JSON", "final", {
      help: "use the address of the raw file; or a login page may be in the way",
    });
  }
  if (problem) throw new FetchError(`the answer is not text: ${problem.message}`, "final");
  if (!text.trim()) throw new FetchError("the answer is empty", "passing");
  return text;
}
