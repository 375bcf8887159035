// What is compiled with a program follows one rule for its language, whatever the compiler says.
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { expectRefusal, folder, sumduel, sumduelJson } from "../../helpers/cli.js";

const C_MAIN = '#include <stdio.h>\nint seven(void);\nint main(void) { printf("! %d\\n", seven()); }';
const answerOf = async (name, cwd, env) => (await sumduelJson(["duel", name], { cwd, env })).json.answer;

it("links C with the files beside it, though the compiler says nothing of what it lacks", async () => {
  const cwd = folder({
    "main.c": C_MAIN,
    "seven.c": "int seven(void) { return 7; }",
    "other.c": "int seven(void) { return 8; }\nint main(void) { return 0; }",
    mute: '#!/bin/sh\nexec cc "$@" 2>/dev/null\n',
  });
  chmodSync(join(cwd, "mute"), 0o755);
  expect(await answerOf("main.c", cwd, { CC: "./mute", LANGUAGE: "fr" })).toBe("7");
});

it("leaves a broken neighbour out of a program that builds alone", async () => {
  const cwd = folder({ "main.c": `${C_MAIN}\nint seven(void) { return 7; }`, "notes.c": "not C at all" });
  expect(await answerOf("main.c", cwd)).toBe("7");
});

it("finds a Go method in another file", async () => {
  const cwd = folder({
    "main.go": 'package main\nimport "fmt"\ntype T struct{}\nfunc main() { fmt.Println("!", T{}.Seven()) }',
    "seven.go": "package main\nfunc (T) Seven() int { return 7 }",
  });
  expect(await answerOf("main.go", cwd)).toBe("7");
});

it("finds the classes of a Java package in a folder of any name, and names the one that is wrong", async () => {
  const main =
    'package hw.one;\npublic class Main { public static void main(String[] a) { System.out.println("! " + Seven.X); } }';
  const files = (value) => ({
    "ann/Main.java": main,
    "ann/Seven.java": `package hw.one;\nclass Seven { static int X = ${value}; }`,
  });
  expect(await answerOf("ann/Main.java", folder(files("7")))).toBe("7");
  expectRefusal(
    await sumduel("duel ann/Main.java", { cwd: folder(files("nope")) }),
    /does not compile.*\n {2}Seven\.java:2/,
  );
});

it.each([
  [
    "main.go",
    "package main\nfunc main() {}",
    { HOME: undefined, XDG_CACHE_HOME: undefined, GOCACHE: undefined },
    /GOCACHE/,
  ],
  ["main.c", "int main(void) { return 0; }", { CFLAGS: "-no-such-flag" }, /no-such-flag/],
])("does not blame %s for a toolchain that cannot build anything", async (name, source, env, said) => {
  const result = await sumduel(["duel", name], { cwd: folder({ [name]: source }), env });
  expectRefusal(result, /does not work on this machine/);
  expect(result.stderr).toMatch(said);
  expect(result.stderr).not.toMatch(/does not compile/);
});
