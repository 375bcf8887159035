// Reads the entries of a NumPy file by seeking, so that its size does not matter.
import { Exact } from "../../support/exact/exact.js";
import { UsageError } from "../../support/messages/errors.js";
import type { ListSource } from "../../support/messages/refusals/lists.js";
import { bytesAt, MOST_ENTRIES } from "./source.js";

type Decoder = (view: DataView, at: number, littleEndian: boolean) => number | bigint;

/** A decoder for each type, under NumPy's name for it: a letter for the kind, then the size in bytes. */
export const NPY_TYPES = {
  b1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => view.getBigInt64(at, little),
  u8: (view, at, little) => view.getBigUint64(at, little),
  f2: (view, at, little) => halfFloat(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
} satisfies Record<string, Decoder>;

export interface NpyList {
  readonly kind: "npy";
  /** The file's name, safe for a terminal. */
  readonly name: string;
  /** An absolute path, or the bytes themselves where they came through a pipe. */
  readonly source: string | Uint8Array;
  readonly n: bigint;
  readonly type: keyof typeof NPY_TYPES;
  readonly littleEndian: boolean;
  /** The byte at which the first entry starts, and the bytes from each to the next. */
  readonly start: number;
  readonly stride: number;
}

/** Bytes are read in blocks of this size. A disk reads that much anyway, and it saves system calls. */
const BLOCK = 4096;

const CHUNK_BYTES = 2 ** 20;
/** The most bytes that are read whole. Reading one column of a table also reads the bytes of the others. */
export const MOST_BYTES = 2 ** 30;

export const npySource = ({ n }: NpyList): ListSource => (n <= MOST_ENTRIES ? "npy" : "long-npy");

export function npyReader(list: NpyList): (position: bigint) => Exact {
  const numberAt = npyNumbers(list);
  return (position) => npyEntry(list, position, numberAt(position));
}

/** A float is taken as the decimal that it prints as, so that 1e23 is exactly 10^23, as in a text file. */
export function npyEntry(list: NpyList, position: bigint, number: number | bigint): Exact {
  const exact = Exact.tryFrom(
    typeof number === "bigint" || Number.isSafeInteger(number) ? number : String(number),
  );
  if (exact !== null) return exact;
  const place = { file: list.name, entry: String(position) };
  throw new UsageError({
    kind: "npy-not-finite",
    place,
    value: String(number),
    canSkip: Number.isNaN(number) && list.n <= MOST_ENTRIES,
  });
}

export function npyNumbers(list: NpyList): (position: bigint) => number | bigint {
  const { name, source, type, littleEndian, start, stride } = list;
  const size = Number(type.slice(1));
  let block: DataView = new DataView(new ArrayBuffer(0));
  let blockStart = 0;
  return (position) => {
    const offset = start + Number(position - 1n) * stride;
    if (offset < blockStart || offset + size > blockStart + block.byteLength) {
      blockStart = offset - (offset % BLOCK);
      const bytes = bytesAt(name, source, blockStart, BLOCK + size);
      block = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      if (offset + size > blockStart + bytes.length) {
        throw new UsageError({ kind: "npy-shrank", file: name });
      }
    }
    return NPY_TYPES[type](block, offset - blockStart, littleEndian);
  };
}

/** Gives `visit` each entry in turn, for as long as it returns true. */
export function readEach(list: NpyList, visit: (number: number | bigint, position: number) => boolean): void {
  const { name, source, type, littleEndian, start, stride } = list;
  const [n, size, decode] = [Number(list.n), Number(type.slice(1)), NPY_TYPES[type]];
  const perChunk = Math.ceil(CHUNK_BYTES / stride);
  for (let done = 0; done < n; done += perChunk) {
    const count = Math.min(perChunk, n - done);
    const length = (count - 1) * stride + size;
    const bytes = bytesAt(name, source, start + done * stride, length);
    if (bytes.length < length) throw new UsageError({ kind: "npy-shrank", file: name });
    const view = new DataView(bytes.buffer, bytes.byteOffset, length);
    for (let at = 0; at < count; at++)
      if (!visit(decode(view, at * stride, littleEndian), done + at + 1)) return;
  }
}

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25));
}
