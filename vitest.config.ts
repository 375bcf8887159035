import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const PACKAGE = "test/package.test.ts";

const project = (name: string, include: string[], exclude: string[] = []) => ({
  test: {
    name,
    include,
    exclude,
    setupFiles: "test/support/seed.ts",
    // Node must load the built package, as it does for users and in the host process.
    server: { deps: { external: [/\/dist\//] } },
    // Generous on purpose: no test here measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

export default defineConfig({
  test: {
    projects: [
      project("quick", ["test/**/*.test.{ts,tsx}"], ["**/*.slow.test.*", PACKAGE]),
      project("slow", ["test/**/*.slow.test.{ts,tsx}", "examples/**/*.test.ts"]),
      project("package", [PACKAGE]),
    ],
    globalSetup: "test/support/build.ts",
    // Most tests wait on child processes, so two at a time pays even on two cores.
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
