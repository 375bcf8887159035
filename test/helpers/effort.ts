import { onTestFinished, vi } from "vitest";

/** The slow tests give `check` a tenth of its effort. Call this in a test whose result depends on the whole search. */
export function withFullEffort() {
  vi.stubEnv("SUMDUEL_EFFORT", "1");
  onTestFinished(() => void vi.unstubAllEnvs());
}
