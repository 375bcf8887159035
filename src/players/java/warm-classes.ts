// Decides whether a program's runs can share one JVM, and if so prepares its classes for that.
// The rule: they can if the program uses only the parts of the JDK that are listed here, through which nothing
// passes from one run to the next. Any other program gets a new JVM for each run.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { scratchFolder } from "../program/run-tool.js";
import { ClassFile, type Member } from "./class-file.js";

const anyOf = (names: string): string => `(?:${names.trim().split(/\s+/).join("|")})`;

/** Any member of these classes may be used, and of the classes nested in them. */
const SAFE_CLASSES = new RegExp(
  `^java/${anyOf(`
    lang/${anyOf(`
      Object String StringBuilder StringBuffer CharSequence Appendable Math StrictMath Number Boolean Byte
      Character Short Integer Long Float Double Enum Record Comparable Iterable Runnable AutoCloseable
      Throwable AssertionError Error StackTraceElement IO invoke/LambdaMetafactory invoke/StringConcatFactory
      runtime/ObjectMethods runtime/SwitchBootstraps`)}
    io/${anyOf(`
      (?:Buffered|ByteArray|Data|Filter|Pushback)?(?:In|Out)putStream InputStreamReader OutputStreamWriter
      (?:Buffered|String|CharArray)?(?:Reader|Writer) PrintStream PrintWriter StreamTokenizer Closeable
      Flushable`)}
    util/${anyOf(`
      \\w*(?:List|Map|Set|Queue|Deque|Iterator|Collection|Statistics) Optional\\w* Arrays Collections Objects
      Comparator Stack Vector Hashtable Enumeration Scanner StringTokenizer StringJoiner Random
      SplittableRandom (?:function|stream|regex|concurrent/atomic)/\\w+ random/RandomGenerator
      concurrent/(?:ThreadLocalRandom|TimeUnit|ConcurrentHashMap)`)}
    math/\\w+ text/(?:Decimal|Number)Format(?:Symbols)? nio/charset/(?:Charset|StandardCharsets)
    time/(?:Instant|Duration) (?:lang|io|util|text)/\\w*Exception`)}(?:\\$|$)`,
);

/** Of these classes, only these members may be used. A pattern matches the start of a name and its type. */
const SAFE_MEMBERS: Record<string, RegExp> = {
  "java/lang/System":
    /^(in|out|err|set(In|Out|Err)|exit|getenv|getProperty|lineSeparator|arraycopy|nanoTime|currentTimeMillis) /,
  "java/lang/Runtime": /^(getRuntime|exit|halt) /,
  "java/lang/Class": /^(desiredAssertionStatus|getName|getSimpleName) /,
  // A thread must be given a name, since the JVM numbers the others from its own start.
  "java/lang/Thread":
    /^(<init> .*String;|(start|run|join|sleep|yield|currentThread|getName|isAlive|setPriority|interrupt|interrupted|isInterrupted) )/,
  "java/io/FileDescriptor": /^(in|out|err) /,
  "java/io/FileInputStream": /^(<init> \(Ljava\/io\/FileDescriptor;|(read\w*|available|close) )/,
  "java/io/FileOutputStream": /^(<init> \(Ljava\/io\/FileDescriptor;|(write|flush|close) )/,
  "java/util/Locale": /^([A-Z_]+ |<init> |of |getDefault |setDefault \(Ljava\/util\/Locale;)/,
};

/** The exceptions within the safe classes: the JVM's shared pool of threads, files, and identity hash codes. */
const UNSAFE_MEMBER =
  /\.parallel|^java\/io\/Print\w+\.<init> \(Ljava\/lang\/String;|^java\/lang\/Object\.hashCode /;

const UNSAFE_TEXTS = [
  // A finalizer could run in a later run.
  /^finalize$/,
  // A program that catches one of these may leave a class of the JDK half initialised.
  /^java\/lang\/(StackOverflow|OutOfMemory|VirtualMachine)Error$/,
  // Keys other than numbers and strings may be hashed by identity. Their order is then the same in each new
  // JVM, but would change from run to run in a shared one, and the program would seem to be randomised.
  /java\/util\/(Map|Set|HashMap|HashSet|Hashtable|concurrent\/ConcurrentHashMap)<(?!Ljava\/(math\/|lang\/(Long|Integer|Double|String|Character);))|IdentityHashMap|WeakHashMap/,
];

/** A class could reach the members that are not listed through its own name, if it extended one of these. */
const isUnsafeParent = (name: string): boolean => name in SAFE_MEMBERS;

function isSafe({ owner, name, type }: Member): boolean {
  if (UNSAFE_MEMBER.test(`${owner}.${name} ${type}`)) return false;
  const isArray = owner.startsWith("[");
  return isArray || SAFE_CLASSES.test(owner) || Boolean(SAFE_MEMBERS[owner]?.test(`${name} ${type}`));
}

const Access = { public: 1, private: 2, static: 8 } as const;

/** Whether `java` would start this class. If not, it should be `java` that says why. */
function isLaunchable({ methods }: ClassFile, takesAnyMain: boolean): boolean {
  const find = (name: string, type: string) => methods.find((one) => one.name === name && one.type === type);
  const main = find("main", "([Ljava/lang/String;)V") ?? (takesAnyMain ? find("main", "()V") : undefined);
  if (!main || main.flags & Access.private) return false;
  if (main.flags & Access.static) return takesAnyMain || Boolean(main.flags & Access.public);
  return takesAnyMain && !((find("<init>", "()V")?.flags ?? Access.private) & Access.private);
}

export const RUNNER_PACKAGE = "sumduel/runner";
const STAND_INS = `${RUNNER_PACKAGE}/StandIns`;
const hasStandIn = ({ owner, name }: Member): boolean =>
  /^java\/lang\/(System\.(exit|getenv)|IO\.readln)$/.test(`${owner}.${name}`);
const withStandInClasses = (text: string): string =>
  text.replace(
    /(?<=^|L)java\/(?:lang|io)\/(Runtime|FileInputStream|FileOutputStream)(?=;|$)/g,
    (_, name) => `${STAND_INS}$${name}`,
  );

/** Gives a folder of the program's classes that call StandIns.java, or undefined if its runs cannot share. */
export function warmClasses(folder: string, mainClass: string): string | undefined {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (path) => path.endsWith(".class") && !path.startsWith(join(RUNNER_PACKAGE, sep)),
  );
  try {
    const classes = paths.map((path) => new ClassFile(readFileSync(join(folder, path))));
    const own = new Set(classes.map(({ name }) => name));
    const canShare = ({ parent, uses, texts }: ClassFile): boolean =>
      !isUnsafeParent(parent) &&
      uses.every((member) => own.has(member.owner) || isSafe(member)) &&
      !texts.some((text) => UNSAFE_TEXTS.some((pattern) => pattern.test(text)));
    const main = classes[paths.indexOf(`${join(...mainClass.split("."))}.class`)];
    if (!main || !isLaunchable(main, main.release >= 25 || main.usesPreview) || !classes.every(canShare))
      return undefined;
    const warm = scratchFolder();
    for (const [at, path] of paths.entries()) {
      mkdirSync(dirname(join(warm, path)), { recursive: true });
      writeFileSync(join(warm, path), classes[at]!.rewritten(withStandInClasses, hasStandIn, STAND_INS));
    }
    return warm;
  } catch (error) {
    // A class file that we cannot read or rewrite still runs in a JVM of its own.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
