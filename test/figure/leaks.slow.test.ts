import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { folder, sumduel } from "../helpers/cli.js";

const TOKEN = "hush_3141";

/** Plays the first file by its absolute path, from another folder, and gives all that it saves. */
async function saved(files) {
  const [home, cwd] = [folder(files), folder()];
  const flags = "--n 16 --html a.html --svg a.svg --save a.json".split(" ");
  await sumduel(["duel", join(home, Object.keys(files)[0]), ...flags], { cwd, env: { DEMO_TOKEN: TOKEN } });
  const [page, slide, certificate] = ["html", "svg", "json"].map((end) =>
    readFileSync(join(cwd, `a.${end}`), "utf8"),
  );
  for (const text of [page, slide])
    expect(text).not.toMatch(new RegExp(`${TOKEN}|${basename(home)}|104, 117`));
  return { page, certificate };
}

test("a page shows the numbers that the running function names, and no string or folder", async () => {
  const { page } = await saved({
    "a.js": `const token = process.env.DEMO_TOKEN, env = process.env, here = import.meta.dirname, pin = 2 * 2111;
      const authorise = () => [token, env, here, pin];
      export default (list, { note }) => {
        const held = authorise().slice(0, 3), copy = { ...env }, byKey = { [token]: 1 }, bytes = Buffer.from(token);
        const state = { token, lo: 3, seen: [true, 4] };
        console.log(token);
        note(() => ({ text: "A note", values: { token, rank: 1 } }));
        note(() => { throw new Error(token); });
        list.query(list.n);
        throw new TypeError(here + token + [held, copy, byKey, bytes, state]);
      };`,
  });
  for (const part of ["state.lo = 3", "state.seen = [true, 4]", "rank = 1", "A note", "threw TypeError"])
    expect(page).toContain(part);
  expect(page).not.toContain("4222");
});

test("the same holds for Python", async () => {
  const { page } = await saved({
    "a.py": `import os
class Config:
    def __init__(self):
        self.token, self.size = os.environ["DEMO_TOKEN"], 0.5
def estimate(a):
    config, token, env, sizes = Config(), os.environ["DEMO_TOKEN"], dict(os.environ), {1: (2.5, True)}
    a[-1]
    return [token]
`,
  });
  for (const part of ["config.size = 0.5", "sizes = {1: (2.5, True)}"]) expect(page).toContain(part);
});

test.each([
  ['print("token:", token, flush=True)', "protocol"],
  ['print("! " + token, flush=True)', "bad-answer"],
  ["print(token, file=sys.stderr); sys.exit(3)", "crash"],
])("a certificate holds nothing that a program printed: %s", async (body, cause) => {
  const { certificate } = await saved({
    "a.py": `import os, sys\nn, d = input().split()\ntoken = os.environ["DEMO_TOKEN"]\n${body}\n`,
  });
  expect([JSON.parse(certificate).cause, certificate.includes(TOKEN)]).toEqual([cause, false]);
});

test("a figure that shows no code does not run the code again", async () => {
  const source = `import { appendFileSync } from "node:fs";
    export default (list) => (appendFileSync("runs", "x"), list.query(1));`;
  const runsFor = async (flags) => {
    const cwd = folder({ "a.js": source });
    await sumduel(`duel a.js --formula 1 --n 1 ${flags}`, { cwd });
    return readFileSync(join(cwd, "runs"), "utf8").length;
  };
  expect(await Promise.all(["--svg a.svg", "--html a.html"].map(runsFor))).toEqual([1, 2]);
});
