// What passes between the host and its parent. Requests go over Node's channel in batches, and events come
// back as lines.
import { deserialize, serialize } from "node:v8";
import type { Query, Settings } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import type { SentError } from "../../support/messages/errors.js";
import type { Fault } from "../../support/messages/faults.js";
import type { AdversaryCode, Bundle, Job } from "../job.js";

export type Request =
  | { readonly op: "run"; readonly job: Job }
  | { readonly op: "describe"; readonly bundle: Bundle; readonly player: "algorithm" | "adversary" }
  | {
      readonly op: "task";
      readonly name: string;
      readonly adversary: AdversaryCode;
      readonly settings: Settings;
      readonly input: unknown;
    };

export type HostEvent =
  | {
      readonly type: "done";
      readonly value: unknown;
      /** The user's code left something running, so this host must not be used again. */
      readonly spent: boolean;
      /** The batch ends here, whether or not requests remain. */
      readonly last: boolean;
      /** A run of this batch left state behind that later ones may have seen, so the batch must be played again. */
      readonly spoilt: boolean;
    }
  /** The request has failed. If several of these arrive, the first one gives the reason. */
  | { readonly type: "stop"; readonly reason: Fault | SentError }
  /** Where the main thread was when the watchdog stopped it. */
  | { readonly type: "stack"; readonly stack: string }
  | { readonly type: "output"; readonly text: string }
  | { readonly type: "bound"; readonly bound: bigint | null }
  | { readonly type: "program"; readonly pid: number };

export const encodeEvent = (event: HostEvent): string => `!${serialize(event).toString("base64")}\n`;

// Hexadecimal takes linear time to write and read, at any size.
export const encodeQuery = ({ index, value: { num, den } }: Query): string =>
  `${index.toString(16)} ${num.toString(16)}${den === 1n ? "" : ` ${den.toString(16)}`}\n`;

/** A double holds any 13 hexadecimal digits, and is far quicker to parse. */
function fromHex(text: string): bigint {
  if (text.length <= 13) return BigInt(Number.parseInt(text, 16));
  return text[0] === "-" ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`);
}

/** The last value parsed. It is kept because most replies are the same as the one before. */
let latest = { text: "0", value: Exact.ZERO };

export function decodeLine(line: string): HostEvent | Query {
  if (line[0] === "!") return revive(deserialize(Buffer.from(line.slice(1), "base64")));
  const space = line.indexOf(" ");
  const text = line.slice(space + 1);
  if (text !== latest.text) {
    const [num, den] = text.split(" ");
    latest = { text, value: Exact.of(fromHex(num!), den === undefined ? 1n : fromHex(den)) };
  }
  return { index: fromHex(line.slice(0, space)), value: latest.value };
}

/** Turns exact numbers back into `Exact` objects, since they lose their class between processes. */
export function revive<Data>(data: Data): Data {
  if (typeof data !== "object" || data === null || ArrayBuffer.isView(data)) return data;
  if ("den" in data) return (Exact.tryFrom(data) ?? data) as Data;
  for (const key in data) data[key] = revive(data[key]);
  return data;
}
