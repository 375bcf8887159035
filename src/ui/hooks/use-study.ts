// Long work for a screen. The players run in the host, so no key waits for it.
import { useCallback, useEffect, useState } from "react";
import { Runner, RunnerClosed } from "../../players/runner.js";
import { UsageError } from "../../support/messages/errors.js";
import { type Choice, namedFiles } from "../live/choice.js";
import { FileWatcher, whatMayMend } from "../live/file-watcher.js";
import { useShell } from "../shell.js";

export interface StudyTools<Result> {
  /** It stays open until the study is replaced, so that a result can use it for further work. */
  readonly runner: Runner;
  /** Aborted when the study is replaced. */
  readonly signal: AbortSignal;
  /** Shows a result that is not yet complete. */
  show(soFar: Result): void;
  /** Says what is being done now, in words that are safe for a terminal. */
  tell(progress: string): void;
  /**
   * Makes a save of any of these files start the study again. The files that the choice names always do.
   * So does any source file or subfolder that is saved, added or removed in one of `folders`.
   */
  follow(files: readonly string[], folders?: readonly string[]): void;
}

export type Study<Result> = (tools: StudyTools<Result>, choice: Choice) => Promise<Result>;

export interface StudyState<Result> {
  readonly result?: Result;
  /** Null once the study has ended. */
  readonly progress: string | null;
  readonly refusal?: UsageError;
  /** How many times a file has been saved since the screen opened. */
  readonly saves: number;
}

/**
 * Runs a study, and starts it again when `study` or `choice` changes or a file is saved. The old result is dropped at
 * that moment, so it is never shown as if it were new. Leaving the screen cancels the work.
 */
export function useStudy<Result>(
  study: Study<Result>,
  choice: Choice,
): StudyState<Result> & { restart(): void } {
  const { session } = useShell();
  const [saves, setSaves] = useState(0);
  const restart = useCallback(() => setSaves((count) => count + 1), []);
  const fresh = { study, choice, saves, progress: "" };
  const [state, setState] = useState<typeof fresh | (Omit<typeof fresh, "progress"> & StudyState<Result>)>(
    fresh,
  );
  useEffect(() => {
    const runner = new Runner({ ...choice.options, isolateAll: true });
    const [watcher, stopper] = [new FileWatcher(restart), new AbortController()];
    let now: StudyState<Result> | null = { saves, progress: "" };
    const update = (change: Partial<StudyState<Result>>): void => {
      now &&= { ...now, ...change };
      if (now) setState({ ...now, study, choice });
    };
    const [files, folders] = [namedFiles(choice), [] as string[]];
    const follow = (moreFiles: readonly string[], moreFolders: readonly string[] = []): void => {
      files.push(...moreFiles);
      folders.push(...moreFolders);
      if (now) watcher.follow(files, folders);
    };
    follow([]);
    const tools = {
      runner,
      signal: stopper.signal,
      follow,
      show: (result: Result) => update({ result }),
      // A screen reader would read out every change of the progress.
      tell: (progress: string) => void (session.isSpoken || update({ progress })),
    };
    study(tools, choice).then(
      (result) => update({ result, progress: null }),
      (error: unknown) => {
        if (error instanceof UsageError) {
          follow(...whatMayMend(error, files));
          update({ result: undefined, refusal: error, progress: null });
        } else if (!(error instanceof RunnerClosed)) session.fail(error);
      },
    );
    return () => {
      now = null;
      stopper.abort();
      watcher.close();
      runner.close();
    };
  }, [study, choice, saves, session, restart]);
  const isCurrent = state.study === study && state.choice === choice && state.saves === saves;
  return { ...(isCurrent ? state : fresh), restart };
}

/** What to show in place of a study's result. */
export const pendingWords = ({ refusal, progress }: StudyState<unknown>): string =>
  refusal?.message ?? `Working… ${progress ?? ""}`;
