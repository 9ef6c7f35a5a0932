import { JobError } from "@schemafit/syntax";

/** FNV-1a with a last stir, since its low bits alone spread badly. Changing it would move files between shards. */
function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) state = Math.imul(state ^ text.charCodeAt(at), 0x01000193);
  state = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  return (state ^ (state >>> 13)) >>> 0;
}

/** A file's shard depends on its name alone, so adding or removing other files never moves it. */
export function shardFilter(written: string): (input: { readonly file: string }) => boolean {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(written)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) {
    throw new JobError(`--shard takes I/N, with I from 1 to N, such as 2/4, not "${written}"`);
  }
  return ({ file }) => hash(file.normalize()) % count === index - 1;
}
