/** How a process ended: with an exit code, or by a signal. */
export interface Exit {
  readonly code: number | null;
  readonly signal: string | null;
}

const SIGNAL_MEANINGS: Record<string, string> = {
  SIGSEGV: "a bad memory access or a stack overflow",
  SIGFPE: "an arithmetic error, such as division by zero",
  SIGABRT: "an abort",
};

/** Gives the words that follow the process's name, such as "exited with code 1". */
export function exitWords({ code, signal }: Exit): string {
  if (signal === null) return `exited with code ${code}`;
  const meaning = SIGNAL_MEANINGS[signal];
  return `was ended by ${signal}${meaning ? ` (${meaning})` : ""}`;
}
