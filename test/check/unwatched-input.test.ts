import { join } from "node:path";
import { expect, it } from "vitest";
import { findUnwatchedInput } from "../../src/check/unwatched-input.js";
import { folder } from "../helpers/cli.js";

/** What is found in a program with this one source file. */
function foundIn(name, source) {
  const files = [join(folder({ [name]: source }), name)];
  const found = findUnwatchedInput({ name, files, code: { kind: "program", program: {} } }, []);
  return found && [found.kind, found.place.line];
}

it.each([
  ["a.c", "int main() {\n  srand(time(0));\n}", ["clock", 2]],
  ["a.c", "int coin() { return rand(); }\nint main() { srand(time(0)); }", ["clock", 2]],
  ["a.awk", "BEGIN { srand() }", ["clock", 1]],
  ["a.cpp", "std::random_device device;", ["random", 1]],
  ["a.py", "import sys\nfrom time import time as stamp", ["clock", 2]],
  ["a.js", "const seed = performance.timeOrigin;", ["clock", 1]],
  ["a.c", "// It takes time (a lot) and no rand().\nint runtime(int n);", null],
  ["a.py", '"""Uses no time() or random."""\ntimes = 3  # not random', null],
])("%s with %j", (name, source, found) => {
  expect(foundIn(name, source)).toEqual(found);
});
