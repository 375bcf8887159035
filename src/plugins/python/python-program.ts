/** One of the user's own files. */
export interface PythonFile {
  readonly path: string;
  /** The first and the last line of each statement that a call of the function could run. */
  readonly statements: readonly (readonly [number, number])[];
}

export interface PythonProgram {
  /** It is new for each load, so an edited file is never run by an interpreter that holds its old code. */
  readonly id: string;
  /** The function to call on the list; null for a program that talks the protocol. */
  readonly functionName: string | null;
  /** That function's parameters after the list, as far as its source shows them. */
  readonly further: readonly string[];
  /** That function was written for a NumPy array, so `+`, `*` and `==` work entry by entry. */
  readonly isArrayCode: boolean;
  readonly files: readonly PythonFile[];
  /** Each play forks an interpreter that is already running, which is much faster than starting a new one. */
  readonly forks: boolean;
}
