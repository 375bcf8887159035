import { useEffect, useState } from "react";
import { UsageError } from "../../base/errors.js";
import { Runner, RunnerClosed } from "../../duel/runner.js";
import type { Choice } from "../live/choice.js";
import { useShell } from "../shell.js";

export type Work<Result> = (
  runner: Runner,
  choice: Choice,
  onProgress: (words: string) => void,
) => Promise<Result>;

/** Long work in another process: its result, and until then words on how it goes. Leaving the screen ends it. */
export function useWork<Result>(work: Work<Result>, choice: Choice): { result?: Result; words: string } {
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
