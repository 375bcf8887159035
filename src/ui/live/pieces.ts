// Large data from one thread to another, a piece at each turn of the event loop.
import { setImmediate as nextTurn } from "node:timers/promises";
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { Exact } from "../../exact/exact.js";
import { revive } from "../../plugins/host/messages.js";

const PIECE = 1000;

type Path = readonly string[];
type Tree = Record<string, unknown>;

/** A copy in which each long array is empty. Those are added to `long`, with their places. */
function hollowed(data: unknown, path: Path, long: [Path, unknown[]][]): unknown {
  if (typeof data !== "object" || data === null || ArrayBuffer.isView(data) || data instanceof Exact)
    return data;
  if (Array.isArray(data) && data.length > PIECE) {
    long.push([path, data]);
    return [];
  }
  const parts = Object.entries(data).map(
    ([key, part]) => [key, hollowed(part, [...path, key], long)] as const,
  );
  return Array.isArray(data) ? parts.map(([, part]) => part) : Object.fromEntries(parts);
}

export async function sendInPieces(port: MessagePort, data: object, signal?: AbortSignal): Promise<void> {
  const long: [Path, unknown[]][] = [];
  port.postMessage(hollowed(data, [], long));
  for (const [path, items] of long) {
    for (let at = 0; at < items.length; at += PIECE) {
      port.postMessage([path, items.slice(at, at + PIECE)]);
      await nextTurn(undefined, { signal });
    }
  }
}

/** Call it once all has been sent. A listener would be handed every piece in a single turn. */
export async function receiveInPieces<Data>(port: MessagePort, signal?: AbortSignal): Promise<Data> {
  const data = revive(receiveMessageOnPort(port)!.message);
  for (let piece = receiveMessageOnPort(port); piece; piece = receiveMessageOnPort(port)) {
    const [path, items] = piece.message as [Path, unknown[]];
    (path.reduce((tree, key) => (tree as Tree)[key], data) as unknown[]).push(...revive(items));
    await nextTurn(undefined, { signal });
  }
  return data;
}
