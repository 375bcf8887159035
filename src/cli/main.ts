import { CommanderError } from "commander";
import { fileError, UsageError } from "../support/messages/errors.js";
import { plainText } from "../support/plain-text.js";
import { EXIT, printNotice } from "./command.js";
import { createProgram } from "./program.js";

let lostOutput = false;
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // EPIPE only means that the program reading our output, such as `head`, has stopped. That is no error.
    if (error.code === "EPIPE" || lostOutput) return;
    lostOutput = true;
    if (stream === process.stdout) explain(fileError("write", "to stdout", error));
    // The code is set at exit so that the command cannot overwrite it. Lost output must not look like
    // success.
    process.once("exit", () => {
      process.exitCode = EXIT.usage;
    });
  });
}

main().catch((error) => {
  process.exitCode = explain(error);
});

async function main(): Promise<void> {
  if (process.argv.length > 2) await (await createProgram(process.argv[2])).parseAsync();
  else process.exitCode = await (await import("./screens.js")).run();
}

function explain(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  const known = error instanceof UsageError;
  const message = known
    ? error.message
    : `${error}\nThis is a bug in sumduel. Please report it, with the command that you ran.`;
  printNotice(`sumduel: ${plainText(message)}\n`);
  if (process.env.SUMDUEL_DEBUG) console.error(error);
  return known ? EXIT.usage : EXIT.internal;
}
