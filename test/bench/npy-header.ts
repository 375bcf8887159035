/** The bytes that come before the entries of a .npy file. `shape` is as Python writes it, such as "(3,)". */
export function npyHeader(descr: string, shape: string, fortranOrder = false): Buffer {
  const dict = `{'descr': '${descr}', 'fortran_order': ${fortranOrder ? "True" : "False"}, 'shape': ${shape}, }`;
  return Buffer.from(`\x93NUMPY\x01\x00\x76\x00${dict.padEnd(117)}\n`, "latin1");
}
