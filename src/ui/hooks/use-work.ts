import { useEffect, useState } from "react";
import { Runner, RunnerClosed } from "../../players/runner.js";
import { UsageError } from "../../support/messages/errors.js";
import type { Choice } from "../live/choice.js";
import { useShell } from "../shell.js";

export type BackgroundWork<Result> = (
  runner: Runner,
  choice: Choice,
  onProgress: (words: string) => void,
) => Promise<Result>;

/**
 * Runs long work with the players in another process. Returns a progress message in `words` until the
 * `result` is ready. Leaving the screen cancels the work.
 */
export function useWork<Result>(
  work: BackgroundWork<Result>,
  choice: Choice,
): { result?: Result; words: string } {
  const { session } = useShell();
  const [state, setState] = useState<{ result?: Result; words: string }>({ words: "Working…" });
  useEffect(() => {
    const runner = new Runner({ ...choice.options, isolateAll: true });
    work(runner, choice, (words) => setState({ words: `Working… ${words}` }))
      .then(
        (result) => setState({ result, words: "" }),
        (error: unknown) => {
          if (error instanceof UsageError) setState({ words: error.message });
          else if (!(error instanceof RunnerClosed)) session.fail(error);
        },
      )
      .finally(() => runner.close());
    return () => runner.close();
  }, [work, choice, session]);
  return state;
}
