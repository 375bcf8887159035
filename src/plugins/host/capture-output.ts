import { Output } from "../output.js";

/** Past this many characters in one request, output is gathered here and only its end is sent. */
const SENT_AT_ONCE = 20_000;

/**
 * Reroutes stdout and stderr, so that output arrives in order with the queries and a flood fills no pipe.
 * Gives a function to call at the end of each request.
 */
export function captureOutput(send: (text: string) => void): () => void {
  let [sent, rest] = [0, new Output()];
  const write = (chunk: string | Uint8Array, ...more: unknown[]): boolean => {
    const text = typeof chunk === "string" ? chunk : Buffer.from(chunk).toString();
    const now = text.slice(0, Math.max(0, SENT_AT_ONCE - sent));
    sent += now.length;
    if (now !== "") send(now);
    rest.add(text.slice(now.length));
    const done = more.at(-1);
    if (typeof done === "function") done();
    return true;
  };
  process.stdout.write = process.stderr.write = write;
  return () => {
    if (rest.text !== "") send(rest.text);
    [sent, rest] = [0, new Output()];
  };
}
