// Reads and writes a program's pipes directly, since Node's streams add more time to a query than the referee
// takes. This needs the pipe's undocumented handle. If that is missing, we fall back to the stream.
import { writeSync } from "node:fs";
import { Socket, type SocketConstructorOpts } from "node:net";
import type { Readable, Writable } from "node:stream";
import { StringDecoder } from "node:string_decoder";

interface Handled {
  _handle?: { fd?: number; useUserBuffer?: unknown } | null;
}

export function writerTo(stdin: Writable): (text: string) => void {
  // A program may exit without reading its input.
  stdin.on("error", () => {});
  const fd = (stdin as Handled)._handle?.fd ?? -1;
  return (text) => {
    if (!stdin.writable) return;
    let written = 0;
    try {
      if (fd >= 0 && stdin.writableLength === 0) written = writeSync(fd, text);
    } catch {
      // The pipe is full or closed, and the stream deals with both.
    }
    if (written < Buffer.byteLength(text)) stdin.write(Buffer.from(text).subarray(written));
  };
}

/** All programs can share this buffer, because each read is decoded before the next one starts. */
const buffer = Buffer.allocUnsafe(65_536);

/** Gives the socket that now does the reading. Destroying either it or `stdout` closes both. */
export function readFrom(stdout: Readable, onText: (text: string) => void): Socket {
  const handle = (stdout as Handled)._handle;
  if (!handle?.useUserBuffer || (handle.fd ?? -1) < 0)
    return stdout.setEncoding("utf8").on("data", onText) as Socket;
  const decoder = new StringDecoder("utf8");
  let wasCut = false;
  const callback = (length: number): boolean => {
    // A read that ends in ASCII cuts no character in two, and nearly every read does.
    const whole = !wasCut && buffer[length - 1]! < 128;
    wasCut = buffer[length - 1]! >= 128;
    onText(whole ? buffer.toString("utf8", 0, length) : decoder.write(buffer.subarray(0, length)));
    return true;
  };
  (stdout as Handled)._handle = null;
  const socket = new Socket({
    handle,
    writable: false,
    onread: { buffer, callback },
  } as SocketConstructorOpts);
  socket.on("error", () => {}).on("close", () => stdout.destroy());
  stdout.on("close", () => socket.destroy());
  return socket.resume();
}
