import { chmodSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { saveFile } from "../../src/support/files/save-file.js";
import { folder } from "../helpers/cli.js";

it.skipIf(process.platform === "win32").each([0o600, 0o664, 0o755])("--force keeps the mode %i", (mode) => {
  const path = join(folder({ "marks.csv": "old" }), "marks.csv");
  chmodSync(path, mode);
  saveFile(path, "new", { force: true });
  expect([readFileSync(path, "utf8"), statSync(path).mode & 0o777]).toEqual(["new", mode]);
});
