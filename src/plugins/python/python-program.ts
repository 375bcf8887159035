export interface PythonProgram {
  /** No two loads share one, so an edited file never meets the interpreter that holds its old code. */
  readonly id: string;
  /** The function to call on the list; null for a program that talks the protocol. */
  readonly functionName: string | null;
  /** That function's parameters after the list, as far as its source shows them. */
  readonly further: readonly string[];
  /** Each run is a fork of a warm interpreter, and so costs far less than a process. */
  readonly forks: boolean;
}
