import { expect, it } from "vitest";
import { fromCertificate } from "../../src/duel/from-certificate.js";
import { readerOf, toStretches } from "../../src/game/stretches.js";
import { audit, duel } from "../../src/index.js";
import { expectRefusal, folder, sumduel, sumduelJson } from "../helpers/cli.js";

const entryAt = (runs, position) => String(readerOf(toStretches(runs))(BigInt(position)));

it("plays the paper's algorithm on both lists, and finds the entry that the loser never read", async () => {
  const { lists, queries, reference } = await duel("stride");
  expect(reference.answer).toBe((await duel("fu")).answer);
  for (const [at, list] of lists.entries()) {
    const alone = await duel("fu", { list });
    expect(reference.lists[at]).toEqual({ answer: alone.answer, queries: alone.queries.length, right: true });
  }
  const read = (await duel("fu", { list: lists[0] })).queries.map(({ index }) => index);
  expect(reference.apartAt).toBe(read.find((index) => entryAt(lists[0], index) !== entryAt(lists[1], index)));
  expect(queries.map(({ index }) => index)).not.toContain(reference.apartAt);
});

it("has one play for a wrong answer, and none for one that survived", async () => {
  const wrong = await duel("stride", { formula: "i", n: 1000 });
  expect([wrong.verdict, wrong.reference.lists.length, wrong.reference.apartAt]).toEqual(["wrong", 1, null]);
  expect((await duel("bracket")).reference).toMatchObject({ lists: [], apartAt: null });
});

it("shows the paper's algorithm fail on negative entries, which are outside its promise", async () => {
  const { json } = await sumduelJson("duel scan --vs negative --budget 999");
  expect(json.reference).toMatchObject({ algorithm: "scan", verdict: "survived", listsBy: "fu" });
  expect(json.reference.lists.map(({ right }) => right)).toEqual([false, false]);
  expect((await sumduel("duel scan --vs negative --budget 999")).text).toMatch(
    /The paper's fu assumes that no entry is negative/,
  );
});

it("puts a built-in or a file alongside, even one that loses or breaks down", async () => {
  const same = await duel("stride", { beside: "stride" });
  expect(same.reference).toMatchObject({ algorithm: "stride", verdict: "forced", apartAt: null });
  const cwd = folder({ "crash.js": "export default (list) => list.query(1).x.y;" });
  const { json } = await sumduelJson("duel stride --beside crash.js", { cwd });
  expect(json.reference).toMatchObject({ algorithm: "crash.js", verdict: "fault", answer: null });
  expect([json.verdict, json.reference.lists[0]]).toEqual([
    "forced",
    { answer: null, queries: 1, right: false },
  ]);
  expect((await sumduel("duel stride --beside two-pass")).text).toMatch(/Repeat: .* --beside two-pass/);
});

it("refuses an algorithm that cannot run alongside", async () => {
  expectRefusal(await sumduel("duel stride --beside fu-region"), /region problem.*--beside/);
  expectRefusal(await sumduel("duel stride --beside fu --no-reference"), /--beside/);
});

it("does not take a certificate's word for what its lists can settle", async () => {
  const certificate = await duel("stride");
  const [first, second] = certificate.reference.lists;
  const reference = { ...certificate.reference, apartAt: "1", lists: [{ ...first, answer: "1" }, second] };
  expect(audit({ ...certificate, reference }).stands).toBe(true);
  const reopened = fromCertificate({ ...certificate, reference }).duel.alongside;
  expect([reopened.apartAt, reopened.lists.map(({ right }) => right)]).toEqual([null, [false, true]]);
});

it("says that the algorithm alongside played the user's own list, even where its true sum is unknown", async () => {
  const { text } = await sumduel("duel prefix --formula i*i --n 1e9 --verbose");
  expect(text).toContain("the paper's fu won on the list given");
});

it("loads a file alongside as list code or array code, whichever the player is", async () => {
  const cwd = folder({
    "array.js": "export default (a) => a.reduce((x, y) => x + y, 0);",
    "list.js": "export default (list) => list.n * list.query(list.n);",
  });
  const [{ json: one }, { json: other }] = await Promise.all([
    sumduelJson("duel array.js --array --formula 2 --n 20 --beside list.js", { cwd }),
    sumduelJson("duel list.js --formula 2 --n 20 --beside array.js", { cwd }),
  ]);
  expect([one.reference, other.reference]).toMatchObject([
    { queries: 1, answer: "40" },
    { queries: 20, answer: "40" },
  ]);
});

it("says why the algorithm alongside broke down, and where", async () => {
  const cwd = folder({ "bad.js": '\nexport default () => { throw new Error("bad\\x1b[2J"); };' });
  const { text } = await sumduel("duel stride --n 100 --beside bad.js", { cwd });
  expect(text).toMatch(/bad\.js broke down\. .*Error: bad\\x1b\[2J.*bad\.js:2/);
});
