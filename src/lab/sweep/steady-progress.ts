const TICK_MS = 120;

/** Shows the work's latest words on a clock, so that one long step is not silent. */
export async function withSteadyProgress<Result>(
  progress: { show(words: string): void; clear(): void },
  work: (tell: (words: string) => void) => Promise<Result>,
): Promise<Result> {
  let latest = "starting";
  const ticking = setInterval(() => progress.show(latest), TICK_MS);
  try {
    return await work((words) => {
      latest = words;
    });
  } finally {
    clearInterval(ticking);
    progress.clear();
  }
}
