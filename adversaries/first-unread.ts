import type { Transcript } from "../src/game/kit.js";

/** For each k, the first position that the first k queries leave unread. It is at most k + 1. */
function firstUnreadByStep(transcript: Transcript): Uint32Array {
  const read = new Uint8Array(transcript.length + 2);
  const firstUnread = new Uint32Array(transcript.length + 1).fill(1);
  let position = 1;
  for (const [at, { index }] of transcript.entries()) {
    if (index < read.length) read[Number(index)] = 1;
    while (read[position]) position++;
    firstUnread[at + 1] = position;
  }
  return firstUnread;
}

const known = new WeakMap<Transcript, Uint32Array>();

/** The first position that the first k queries leave unread; n + 1 once all are read. */
export function firstUnread(transcript: Transcript, k: number): bigint {
  if (known.get(transcript)?.length !== transcript.length + 1)
    known.set(transcript, firstUnreadByStep(transcript));
  return BigInt(known.get(transcript)![k]!);
}
