// Sends large data between threads in pieces, one per turn of the event loop, so that keys are still handled.
import { setImmediate as nextTurn } from "node:timers/promises";
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { revive } from "../../players/host/messages.js";
import { Exact } from "../../support/exact/exact.js";

const PIECE = 1000;

type Path = readonly string[];
type Tree = Record<string, unknown>;

/**
 * Copies `data` with each long array replaced by an empty one. The long arrays and their paths are pushed on
 * to `long`, to be sent separately.
 */
function withoutLongArrays(data: unknown, path: Path, long: [Path, unknown[]][]): unknown {
  if (typeof data !== "object" || data === null || ArrayBuffer.isView(data) || data instanceof Exact)
    return data;
  if (Array.isArray(data) && data.length > PIECE) {
    long.push([path, data]);
    return [];
  }
  const parts = Object.entries(data).map(
    ([key, part]) => [key, withoutLongArrays(part, [...path, key], long)] as const,
  );
  return Array.isArray(data) ? parts.map(([, part]) => part) : Object.fromEntries(parts);
}

export async function sendInPieces(port: MessagePort, data: object, signal?: AbortSignal): Promise<void> {
  const long: [Path, unknown[]][] = [];
  port.postMessage(withoutLongArrays(data, [], long));
  for (const [path, items] of long) {
    for (let at = 0; at < items.length; at += PIECE) {
      port.postMessage([path, items.slice(at, at + PIECE)]);
      await nextTurn(undefined, { signal });
    }
  }
}

/**
 * Reassembles what `sendInPieces` sent, and must be called only after that has finished. It polls the port,
 * because a "message" listener would get every piece in one turn and block the event loop.
 */
export async function receiveInPieces<Data>(port: MessagePort, signal?: AbortSignal): Promise<Data> {
  const data = revive(receiveMessageOnPort(port)!.message);
  for (let piece = receiveMessageOnPort(port); piece; piece = receiveMessageOnPort(port)) {
    const [path, items] = piece.message as [Path, unknown[]];
    (path.reduce((tree, key) => (tree as Tree)[key], data) as unknown[]).push(...revive(items));
    await nextTurn(undefined, { signal });
  }
  return data;
}
