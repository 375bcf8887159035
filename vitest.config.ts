import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const PACKAGE = "test/package/package.test.ts";

const QUICK = {
  // Files share a worker, and so the modules that it has loaded. A test must undo any global that it changes.
  isolate: false,
  // Node parses extra certificates at every start, which can triple its cost, and no test here goes online.
  env: { NODE_EXTRA_CA_CERTS: "" },
};

const CORPUS = "test/bench/*.test.ts";

/** Some of these tests make several whole checks, which takes minutes on a slow machine. */
const WHOLE = { testTimeout: 600_000, hookTimeout: 600_000, env: QUICK.env };

/** Most slow tests are about what surrounds the search of `check`. The others call `withFullEffort`. */
const SLOW = { ...WHOLE, env: { ...QUICK.env, SUMDUEL_EFFORT: "0.1" } };

const project = (name: string, include: string[], exclude: string[] = [], more = {}) => ({
  test: {
    name,
    include,
    exclude,
    setupFiles: "test/helpers/seed.ts",
    // Node must load the built package, as it does for users and in the host process.
    server: { deps: { external: [/\/dist\//] } },
    // Generous on purpose: no test here measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    ...more,
  },
});

export default defineConfig({
  test: {
    projects: [
      project("quick", ["test/**/*.test.{ts,tsx}"], ["**/*.slow.test.*", PACKAGE, CORPUS], QUICK),
      project("slow", ["test/**/*.slow.test.{ts,tsx}", "examples/**/*.test.ts"], [], SLOW),
      project("package", [PACKAGE], [], { ...WHOLE, env: {} }),
      project("corpus", [CORPUS], [], WHOLE),
    ],
    globalSetup: "test/helpers/build.ts",
    // Most tests wait on child processes, so two at a time pays even on two cores.
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
