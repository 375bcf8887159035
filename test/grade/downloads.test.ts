import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { entryFileOf } from "../../src/grade/entry-file.js";
import { evenedOut } from "../../src/grade/report/summary.js";
import { findSubmissions } from "../../src/grade/submissions.js";
import { folder } from "../helpers/cli.js";

const SOLUTION = "export default (a) => 0";
const filled = (names) => Object.fromEntries(names.map((name) => [name, SOLUTION]));

/** Each row's name, with the names in its copy if it has one. */
function found(files, root = folder(Array.isArray(files) ? filled(files) : files)) {
  const { submissions, passedOver } = findSubmissions([root]);
  return {
    submissions,
    rows: submissions.map(({ name, copies = [] }) =>
      [relative(root, name), ...copies.map(({ to }) => to)].join(" "),
    ),
    passedOver: passedOver.map((name) => relative(root, name)),
  };
}

describe("Gradescope", () => {
  it.each(["", "assignment_7_export/", "unpacked/week 1/renamed/"])("is found under '%s'", (top) => {
    const names = ["submission_metadata.yml", "submission_9/main.js", "submission_10/hw.js"];
    expect(found(names.map((name) => top + name))).toMatchObject({
      rows: [`${top}submission_9`, `${top}submission_10`],
      passedOver: [],
    });
  });

  it("names the students of each row", () => {
    const metadata = [
      "---\nsubmission_1:\n  :submitters:\n  - :name: 'O''Neil: Ann'\n    :sid: '1'\n  - :sid: '2'\n    :name: Bo Å",
      "  :history:\n  - :name: not a student\nsubmission_2:\n  :score: 1\n",
    ].join("\n");
    const files = { "submission_metadata.yml": metadata, "submission_1/a.js": "", "submission_2/a.js": "" };
    expect(found(files).submissions.map(({ student }) => student)).toEqual(["O'Neil: Ann, Bo Å", undefined]);
  });
});

it.each([
  ['"Ren\\xE9e \\"R\\" \\u674E"', 'Renée "R" 李'],
  ["Ann with a name\n      on two lines", "Ann with a name on two lines"],
  ["!binary |-\n      w4lsbw==", "Élo"],
  [">-\n      Bo\n      Lee", "Bo Lee"],
  ["007", "007"],
])("Gradescope's name %j is read as YAML, even after a damaged record", (written, name) => {
  const record = `submission_2:\n  :submitters:\n  - :name: ${written}\n    :sid: '1'\n`;
  for (const before of ["", "submission_1:\n  :output: 'never closed\n"]) {
    const files = { "submission_metadata.yml": `---\n${before}${record}`, "submission_2/a.js": "" };
    expect(found(files).submissions[0].student).toBe(name);
  }
});

describe("Canvas", () => {
  it("refuses files that may be one student's or several", () => {
    expect(() => found(["a_1_1001_hw.py", "a_1_1002_hw.py", "b_2_1003_hw.py"])).toThrow(
      /a_1_1001_hw\.py, a_1_1002_hw\.py\. If they are one student's/,
    );
  });

  it("gives each user their files under the original names", () => {
    const { rows, passedOver } = found([
      "leeann_11_901_Main-2.java",
      "leeann_11_902_my_2_100_notes.pdf",
      "leeann_12_903_hw.py",
      "leeann_LATE_12_1004_hw-1.py",
      "van_dam_LATE_13_905_hw.zip",
      "zed_14_text.html",
      "LATE_anon_aB3x9_906_hw.js",
      "anon_12345_907_hw.js",
    ]);
    expect(rows).toEqual([
      "anon_12345 hw.js",
      "LATE_anon_aB3x9 hw.js",
      "leeann_11 Main.java my_2_100_notes.pdf",
      "leeann_LATE_12 hw.py",
      "van_dam_LATE_13 hw.zip",
      "zed_14 text.html",
    ]);
    expect(passedOver).toEqual(["leeann_12_903_hw.py"]);
  });

  it("tells anonymous users apart when their codes are all digits", () => {
    expect(found(["anon_12345_901_a.js", "anon_12346_902_a.js"]).rows).toHaveLength(2);
  });

  it("keeps a number that the student's code uses", () => {
    const files = { "a_1_901_main-1.js": 'import "./part-1.js"', "a_1_902_part-1-1.js": "" };
    expect(found(files).rows).toEqual(["a_1 main.js part-1.js"]);
  });

  it("takes in an archive that was unpacked where it lay", () => {
    expect(found(["a_1_901_hw.zip", "a_1_901_hw/main.js"]).rows).toEqual(["a_1 hw/main.js hw.zip"]);
  });

  it("is found in sections, and keeps the names of folders that the teacher made for students", () => {
    const names = ["ann/a_1_901_hw.js", "s2/b_2_902_main.js", "s2/c_3_903_hw.js"];
    expect(found(names).rows).toEqual(["ann hw.js", "s2/b_2 main.js", "s2/c_3 hw.js"]);
  });

  it.each([
    [["ann_2026_101_hw.py", "bob_2026_101_hw.py"]],
    [["hw_1_101_ann.py", "hw_1_101_bob.py"]],
    [["hw_3_20231001_sum.py", "hw_3_20231002_sum.py", "hw_3_20231003_sum.py"]],
    [["lab_1_1001_ann.py", "lab_1_1002_main.py", "lab_2_1003_cy.py"]],
    [["ann_2026_10_hw.py"]],
    [["ann.py", "bob_7_101_hw.py"]],
  ])("is not seen in %j", (names) => {
    expect(found(names).rows).toEqual(names);
  });

  it("is not seen in a student's data files", () => {
    expect(found(["ann/main.js", "ann/run_1_100_out.txt", "ann/run_2_200_out.txt"]).rows).toEqual(["ann"]);
  });
});

describe("Moodle", () => {
  it("gives one row for all of a student's folders", () => {
    const { rows, submissions } = found([
      "Ann Lee_1_assignsubmission_file_/hw.js",
      "Ann Lee_1_assignsubmission_onlinetext_/onlinetext.html",
      "Bo_2_assignfeedback_file/model.js",
      "Bo_2_assignsubmission_file/hw.tar.gz",
      "Cy_3_assignsubmission_onlinetext/onlinetext.html",
    ]);
    expect(rows).toEqual([
      "Ann Lee_1_assignsubmission_file_",
      "Bo_2_assignsubmission_file",
      "Cy_3_assignsubmission_onlinetext",
    ]);
    expect(submissions.map(({ archives }) => archives)).toEqual([[], ["hw.tar.gz"], []]);
  });

  it("reads a download without folders", () => {
    const names = ["Ann_1_assignsubmission_file_hw.py", "Ann_1_assignsubmission_file_my_util.py"];
    expect(found([...names, "Ann_1_assignsubmission_onlinetext_onlinetext.html"]).rows).toEqual([
      "Ann_1 hw.py my_util.py",
    ]);
  });
});

// Other systems refuse to make such names.
it.runIf(process.platform === "linux")("gives a row to each name that is not UTF-8", () => {
  const root = folder();
  const raw = (name) => Buffer.concat([Buffer.from(`${root}/`), Buffer.from(name, "latin1")]);
  for (const name of ["ann", "j\xf6rg"]) mkdirSync(raw(name));
  for (const name of ["ann/l\xf6sung.js", "j\xf6rg/a.js", "m\xe4.js", "m\xfc.js"])
    writeFileSync(raw(name), "");
  expect(found([], root).rows).toEqual([
    "ann l%F6sung.js",
    "j%F6rg a.js",
    "m%E4.js m%E4.js",
    "m%FC.js m%FC.js",
  ]);
});

describe("a subfolder in a layout that we do not know", () => {
  it.each([
    [filled(["ann/main.js", "bob/hw.js"])],
    [filled(["ann/main.js", "bob/main.js"])],
    [filled(["all/ann/src/main.js", "all/bob/src/hw.js"])],
    [filled(["ann.js", "bob/main.js"])],
    [filled(["solution.js", "class/ann/hw.js", "class/bob/hw.js"])],
    [{ "a/hw.js": "export default (a) => b", "b/hw.py": "def estimate(a): pass" }],
  ])("is not run as one student's: %j", (files) => {
    expect(() => entryFileOf(folder(files))).toThrow(
      expect.objectContaining({ refusal: expect.objectContaining({ kind: "several-submissions" }) }),
    );
  });

  it.each([
    [filled(["src/main.js", "examples/demo.js", "mine/first.js"]), ["demo.js", "first.js"]],
    [filled(["main.js", "draft.js"]), ["draft.js"]],
    [{ "ann.py": "def estimate(a, eps): pass", "bob.py": "def estimate(a): pass" }, ["bob.py"]],
    [{ "hw/main.js": `import "../maths/add.js"; ${SOLUTION}`, "maths/add.js": SOLUTION }, []],
    [{ "p/run/Main.java": "void main()", "p/spare/Unused.java": "class Unused {}" }, []],
  ])("is run if it is one project: %j", (files, rivals) => {
    const root = folder(files);
    const entry = entryFileOf(root);
    expect(entry.file).toBe(join(root, Object.keys(files)[0]));
    expect(entry.rivals.map((path) => path.split(/[\\/]/).at(-1))).toEqual(rivals);
  });
});

it("cuts a name that is much longer than the rest, and no other", () => {
  expect(evenedOut(["a.py", `hw/${"長".repeat(80)}_second_try.py`])).toEqual([
    "a.py",
    `hw/${"長".repeat(16)}…econd_try.py`,
  ]);
  const alike = ["ann", "bartholomew"].map((name) => `${"deep/".repeat(30)}${name}`);
  expect(evenedOut(alike)).toEqual(alike);
});
