// A run in the warm JVM is compared with the same program in a JVM of its own.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { startInWarmJava } from "../../../src/players/java/warm-java.js";
import { programFromFile } from "../../../src/players/languages.js";
import { loadAlgorithm } from "../../../src/players/load.js";
import { killGroup } from "../../../src/players/processes/kill.js";
import { baseEnvironment } from "../../../src/players/program/protocol.js";
import { startProcess } from "../../../src/players/program/start-process.js";
import { withRunner } from "../../../src/players/runner.js";
import { expectRefusal, folder, start, sumduel, sumduelJson } from "../../helpers/cli.js";
import { eventually, expectGone } from "../../helpers/processes.js";
import { needs } from "../../helpers/tools.js";

const inMain = (body, members = "") => `import java.io.*; import java.util.*;
public class Main { ${members}
  public static void main(String[] args) throws Exception { ${body} } }`;

function load(source, memory = 256) {
  needs("javac");
  return programFromFile(join(folder({ "Main.java": source }), "Main.java"), { seconds: 100, memory });
}

/** One run, whose seed is `seed`. `act` is called once it has started, and by default ends its input. */
const play = (program, isWarm, seed, act = (running) => running.closeInput()) =>
  new Promise((resolve, failed) => {
    const seen = { stdout: "", stderr: "" };
    let pid = 0;
    const listener = {
      started(leader) {
        pid = leader;
        onTestFinished(() => killGroup(leader));
        running.write("first\nsecond\n");
        act(running);
      },
      stdout: (text) => (seen.stdout += text),
      stderr: (text) => (seen.stderr += text),
      failed,
      ended: (exit) => resolve({ pid, seen: { ...seen, ...exit } }),
    };
    const variables = { SUMDUEL_SEED: String(seed) };
    const running = isWarm
      ? startInWarmJava(program, variables, listener)
      : startProcess(program, { ...baseEnvironment(), ...variables }, listener);
  });

const SPIN = 'Thread t = new Thread(() -> { while (true); }, "spin");';

/** What each run does, and whether its JVM must then be replaced. */
const BEHAVIOURS: [body: string, isReplaced?: boolean][] = [
  ['System.out.println(++count + " " + System.getenv("SUMDUEL_SEED") + System.getenv().get("NO_COLOR"));'],
  [
    'try { System.exit(259); } catch (Throwable e) { System.out.println("caught"); } finally { System.err.println("finally"); }',
  ],
  ['System.out.print("cut"); Runtime.getRuntime().halt(4);'],
  ["java.util.function.IntConsumer leave = System::exit; leave.accept(5);"],
  [
    'Scanner in = new Scanner(System.in); while (in.hasNext()) System.out.println(in.next()); in.close(); System.out.close(); System.out.println("closed");',
  ],
  [
    "try (PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out)); InputStream in = new FileInputStream(FileDescriptor.in)) { out.println(in.read()); }",
  ],
  [
    'new PrintWriter(System.out).println("never flushed"); System.setOut(System.err); System.out.println("é");',
  ],
  ['System.out.printf("%.1f%n", 1.5); Locale.setDefault(Locale.GERMANY);'],
  ['try { Integer.parseInt("x"); } catch (Exception e) { e.printStackTrace(); throw new IOException(e); }'],
  [
    'new Thread(null, () -> { System.out.println(depth(200_000)); throw new Error("late"); }, "deep", 1 << 26).start();',
  ],
  ['Thread t = new Thread(() -> System.exit(6), "other"); t.start(); t.join(); System.out.println("after");'],
  ["System.out.println(depth(5000) + Thread.currentThread().getName());"],
  ["depth(1_000_000);", true],
  [`${SPIN} t.start(); System.exit(7);`, true],
  ["long[] big = new long[20_000_000]; Arrays.fill(big, 1); System.out.println(big[9]);", true],
];

it("behaves in a warm JVM as in a new one, and replaces a JVM that it cannot clean", async () => {
  const cases = BEHAVIOURS.map(([body], at) => `case ${at}: { ${body} } break;`).join("\n");
  const program = await load(
    inMain(
      `switch (Integer.parseInt(System.getenv("SUMDUEL_SEED"))) { ${cases} }`,
      "static int count; static int depth(int left) { return left == 0 ? 0 : 1 + depth(left - 1); }",
    ),
  );
  let kept = 0;
  for (const [seed, [body, isReplaced = false]] of BEHAVIOURS.entries()) {
    const cold = await play(program, false, seed);
    const warm = [await play(program, true, seed), await play(program, true, seed)];
    for (const { seen } of warm) expect(seen, body).toEqual(cold.seen);
    if (isReplaced) await expectGone(warm.map(({ pid }) => pid));
    if (isReplaced) expect(warm[0].pid, body).not.toBe(warm[1].pid);
    else if (warm[0].pid === warm[1].pid) kept++;
  }
  // A busy machine may cost a JVM now and then, when a thread is slow to end.
  expect(kept).toBeGreaterThanOrEqual(10);
});

it("reports a failing static initialiser as a new JVM does", async () => {
  const program = await load(inMain("", 'static int n = Integer.parseInt("x");'));
  const { seen } = await play(program, false, 0);
  expect(seen.stderr).toContain("ExceptionInInitializerError");
  for (const seed of [1, 2]) expect((await play(program, true, seed)).seen).toEqual(seen);
});

it("stops a play that reads without an error, and kills one that loops", async () => {
  const program = await load(
    inMain(
      'Scanner in = new Scanner(System.in); while (true) if (System.getenv("SUMDUEL_SEED").equals("0")) in.next();',
    ),
  );
  const stop = (running) => running.kill();
  expect((await play(program, true, 0, stop)).seen.stderr).toBe("");
  const { pid, seen } = await play(program, true, 1, stop);
  expect(seen.signal).toBe("SIGKILL");
  await expectGone([pid]);
});

describe("a JVM of its own for each play", () => {
  it.each([
    'System.setProperty("seen", "yes");',
    'System.class.getMethod("exit", int.class).invoke(null, 1);',
    `${SPIN} t.setDaemon(true);`,
    "Runtime.getRuntime().addShutdownHook(null);",
    "java.util.stream.IntStream.range(0, 9).parallel().sum();",
    'new PrintWriter("log.txt");',
    "Set<Main> byIdentity = new HashSet<>(); byIdentity.add(new Main());",
  ])("goes to %s", async (body) => {
    expect((await load(inMain(body))).warmJvm).toBeUndefined();
  });

  it("goes to a program under a low memory limit", async () => {
    const source = inMain("Map<Long, Double> cache = new HashMap<>(); cache.put(1L, 2.0);");
    expect((await load(source, 256)).warmJvm).toBeDefined();
    expect((await load(source, 128)).warmJvm).toBeUndefined();
  });

  it.each([
    [128, false],
    [256, true],
  ])("follows --memory %s", async (memory, isWarm) => {
    needs("javac");
    const path = join(folder({ "Main.java": inMain("") }), "Main.java");
    const { code } = await withRunner({ memory }, (runner) => loadAlgorithm(runner, path));
    expect(code.program.warmJvm !== undefined).toBe(isWarm);
  });
});

it.each([
  ["while (true);", "--timeout 0.5", "timeout"],
  [
    "List<long[]> all = new ArrayList<>(); while (true) all.add(new long[99_999]);",
    "--memory 256 --timeout 60",
    "memory",
  ],
])("holds %s to its limit", async (body, flags, cause) => {
  const { json } = await sumduelJson(`duel Main.java ${flags}`, {
    cwd: folder({ "Main.java": inMain(body) }),
  });
  expect(json.cause).toBe(cause);
});

it.each([
  ["its answer", 'System.out.println("! 1");', null],
  ["Ctrl-C", "while (true);", "SIGINT"],
])("leaves no JVM behind after %s", async (_, body, signal) => {
  const cwd = folder({ "Main.java": inMain(body) });
  // This option makes each JVM write a file that has its process id in its name.
  const { child, done } = start("duel Main.java --timeout 60", {
    cwd,
    env: { JDK_JAVA_OPTIONS: "-Xlog:gc:file=%p.pid" },
  });
  const pids = () => readdirSync(cwd).flatMap((name) => /^(\d+)\.pid$/.exec(name)?.[1] ?? []);
  await eventually(() => expect(pids()).not.toEqual([]));
  if (signal) child.kill(signal);
  await done;
  await expectGone(pids());
});

it("runs a compact source file under any name, or says which JDK it needs", async () => {
  needs("javac");
  const release = Number(/javac (\d+)/.exec(execFileSync("javac", ["-version"], { encoding: "utf8" }))[1]);
  const name = "smith_123_456_my-sum-1.java";
  const source = `public class Main { int zero; }
void main() {
  String first = ${release >= 25 ? "IO.readln()" : "new java.util.Scanner(System.in).nextLine()"};
  System.out.println("! " + 7 / (first.startsWith("10 ") ? 1 : new Main().zero));
}`;
  const cwd = folder({ [name]: source });
  if (release < 21) return expectRefusal(await sumduel(["duel", name], { cwd }), /needs JDK\s+21/);
  expect((await sumduelJson(`duel ${name} --n 10`, { cwd })).json.answer).toBe("7");
  expect((await sumduelJson(`duel ${name} --n 11`, { cwd })).json.message).toContain(`${name}:4`);
});

it("finds the classes that javac *.java would, and is not broken by another program", async () => {
  needs("javac");
  const cwd = folder({
    "Main.java": inMain('System.out.println("! " + (Stack.SIZE + Shared.ONE));'),
    "Tools.java": "\ufeffclass Stack { static int SIZE = Deep.SIX; }",
    "More (1).java": "public class Deep { static int SIX = 6; }",
    "Demo.java": "class Shared { static int ONE = 1; public static void main(String[] args) {} }",
    "Other.java": "class Main { public static void main(String[] args) { does not compile } }",
  });
  expect((await sumduelJson("duel Main.java --n 5", { cwd })).json.answer).toBe("7");
});

it.each([
  ["identity hashes", "Objects.hashCode(new int[0])", false],
  ["the numbering of lambdas", '((Runnable) () -> {}).getClass().getName().split("/")[0].hashCode()', false],
  ["a generator", "new Random().nextInt()", true],
])("calls a program randomised only if new JVMs differ: %s", async (_, answer, randomized) => {
  needs("javac");
  const cwd = folder({ "Main.java": inMain(`System.out.println("! " + (${answer}));`) });
  const { json } = await sumduelJson("duel Main.java --n 5", { cwd });
  expect([json.randomized, json.reproduced]).toEqual([randomized, !randomized]);
});
