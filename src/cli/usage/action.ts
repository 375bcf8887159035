/** A command's file exports `run`, which takes its arguments and flags and gives the exit code. */
type CommandFile = { run(...args: never[]): number | Promise<number> };

/** Loads a command's code only when it runs, to keep start-up short. */
export const action =
  (load: () => Promise<CommandFile>) =>
  async (...args: unknown[]): Promise<void> => {
    process.exitCode = await (await load()).run(...(args as never[]));
  };
