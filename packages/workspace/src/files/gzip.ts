export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Loaded on first use, yet synchronously: few runs meet a compressed file. */
export const zlib = (): typeof import("node:zlib") => require("node:zlib");
