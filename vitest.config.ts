import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{ts,tsx}", "examples/**/*.test.ts"],
    globalSetup: "test/support/build.ts",
    setupFiles: "test/support/seed.ts",
    // Node must load the built package, as it does for users and in the host process.
    server: { deps: { external: [/\/dist\//] } },
    // Most tests wait on child processes, so two at a time pays even on two cores.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Generous on purpose: no test here measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
