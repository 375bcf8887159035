import { join } from "node:path";
import { readOptions } from "../../src/options/options.js";
import { openList } from "../../src/sum/lists/list-data.js";
import { readList } from "../../src/sum/lists/read-list.js";
import { npyHeader } from "../bench/npy-header.js";
import { folder } from "./cli.js";

export const read = (content, options = {}, name = "list.csv") =>
  readList(join(folder({ [name]: content }), name), readOptions("sum", options));

/** The list in a file, with spaces between its entries. */
export async function entries(...args) {
  const list = openList((await read(...args)).list);
  return Array.from({ length: Number(list.n) }, (_, at) => String(list.read(BigInt(at + 1)))).join(" ");
}

/** A .npy file that holds this typed array. */
export const npyFile = (descr, array, shape = `(${array.length},)`) =>
  Buffer.concat([npyHeader(descr, shape), Buffer.from(array.buffer)]);
