// A .npy file is a magic string, a version, the length of a Python dict, that dict, and then the entries.
import { UsageError } from "../../support/messages/errors.js";
import type { Refusal } from "../../support/messages/refusals.js";
import { NPY_TYPES, type NpyList } from "./npy-entries.js";
import { bytesAt, type Source } from "./source.js";

const LONGEST_HEADER = 65_536;

export function readNpyHeader({ name, content, size }: Source, column: string | undefined): NpyList {
  const file = name;
  const refuse = (refusal: Refusal): never => {
    throw new UsageError(refusal);
  };
  const damaged = (): never => refuse({ kind: "npy-damaged", file });
  const head = Buffer.from(bytesAt(name, content, 0, LONGEST_HEADER));
  const version = head[6] ?? 0;
  if (head.length < 12 || version < 1 || version > 3) damaged();
  const dictStart = version === 1 ? 10 : 12;
  const dataStart = dictStart + head.readUIntLE(8, dictStart - 8);
  const dict = head.toString("latin1", dictStart, dataStart).replaceAll('"', "'");

  if (/'descr':\s*\[/.test(dict)) refuse({ kind: "npy-records", file });
  const descr = /'descr':\s*'([^']*)'/.exec(dict)?.[1] ?? damaged();
  const fortranOrder = (/'fortran_order':\s*(True|False)/.exec(dict)?.[1] ?? damaged()) === "True";
  const shape = (/'shape':\s*\(([\d\sL,]*)\)/.exec(dict)?.[1] ?? damaged()).match(/\d+/g)?.map(Number) ?? [];
  if (!/^[<>|=]/.test(descr) || !Object.hasOwn(NPY_TYPES, descr.slice(1))) {
    refuse({ kind: "npy-type", file, type: descr });
  }
  const type = descr.slice(1) as NpyList["type"];
  const width = Number(type.slice(1));
  const count = shape.reduce((product, length) => product * length, 1);
  if (count === 0) refuse({ kind: "npy-empty", file });
  const expected = dataStart + count * width;
  if (size !== expected) {
    refuse({ kind: "npy-size", file, bytes: size, expected });
  }

  const list = { kind: "npy", name, source: content, type, littleEndian: descr[0] !== ">" } as const;
  const isVector = shape.filter((length) => length > 1).length <= 1;
  if (isVector && column === undefined) return { ...list, n: BigInt(count), start: dataStart, stride: width };
  if (shape.length > 2) refuse({ kind: "npy-shape", file, shape });
  const [rows = 1, columns = 1] = shape;
  const at = /^\d+$/.test(column ?? "") ? Number(column) - 1 : -1;
  if (at < 0 || at >= columns) {
    refuse({ kind: "npy-column", file, columns });
  }
  const [across, down] = fortranOrder ? [rows, 1] : [1, columns];
  return { ...list, n: BigInt(rows), start: dataStart + at * across * width, stride: down * width };
}
