// A built-in algorithm played on a fixed list for a lesson, and the exhibits that can be taken from that run.
import { type AlgorithmName, algorithmEntry } from "../../catalog.js";
import { activateList } from "../../game/active-adversary.js";
import type { Bar, BuiltInAlgorithm, BuiltInNote } from "../../game/algorithm.js";
import { Game } from "../../game/game.js";
import { runBuiltIn, traceBuiltIn } from "../../game/run-in-place.js";
import type { TracedNote, TraceStep } from "../../game/trace.js";
import type { Settings, Transcript } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import type { BarsExhibit, BracketExhibit, ListingExhibit, ShownEntries } from "./exhibit.js";

interface Accuracy {
  readonly epsilon: string;
  readonly threshold?: number;
}

/** The settings of a run with no promise and no budget. */
export function settingsFor(name: AlgorithmName, n: bigint, { epsilon, threshold = 1 }: Accuracy): Settings {
  return {
    problem: algorithmEntry(name).solves[0]!,
    n,
    epsilon: Exact.from(epsilon),
    d: Exact.ONE.add(epsilon),
    threshold: Exact.from(threshold),
    ratio: undefined,
    min: undefined,
    max: undefined,
    budget: undefined,
    tolerance: Exact.ZERO,
    failureRate: Exact.ZERO,
    seed: 0,
  };
}

/** One note of a run, and the entries read by then. */
export interface Moment extends ShownEntries {
  readonly note: TracedNote;
}

/** A run on a short list, with all its notes. */
export class Demonstration {
  readonly queries: Transcript;
  readonly answer: Exact;
  readonly whole: ShownEntries;
  private readonly trace: readonly TraceStep[];
  private readonly lines: readonly string[];

  constructor(name: AlgorithmName, list: readonly number[], accuracy: Accuracy) {
    const { run, listing = [] } = algorithmEntry(name);
    const entries = list.map((value, at) => ({ index: BigInt(at + 1), value: Exact.from(value) }));
    const n = BigInt(list.length);
    const adversary = activateList((position) => entries[Number(position) - 1]!.value);
    const { queries, answer, trace } = traceBuiltIn(run, adversary, settingsFor(name, n, accuracy));
    [this.queries, this.answer, this.trace, this.lines] = [queries, answer!, trace, listing];
    this.whole = { n, reads: entries, isWhole: true };
  }

  /** The moment just after query k, or else the first one after it at which the algorithm is on this line. */
  after(k: number, line?: number): Moment {
    const note = this.trace[k]!.notes.find((each) => line === undefined || each.line === line)!;
    return { note, n: this.whole.n, reads: this.queries.slice(0, k) };
  }

  /** The moment of the answer. */
  get last(): Moment {
    return { note: this.trace.at(-1)!.notes.at(-1)!, n: this.whole.n, reads: this.queries };
  }

  get listing(): ListingExhibit {
    return { kind: "listing", lines: this.lines, excerpt: [1, this.lines.length], variables: [] };
  }

  /** The listing at a moment, with the variables named. Those that differ from `earlier` are marked. */
  listingAt(
    { note }: Moment,
    excerpt: readonly [number, number],
    names: readonly string[],
    earlier?: Moment,
  ): ListingExhibit {
    const textIn = ({ variables }: TracedNote, name: string): string | undefined =>
      variables.find((variable) => variable.name === name)?.text;
    const variables = names.map((name) => {
      const [text, was] = [textIn(note, name)!, earlier && textIn(earlier.note, name)];
      return { name, text, was: was === text ? undefined : was };
    });
    return { ...this.listing, excerpt, current: note.line, goesWrong: note.goesWrong, variables };
  }
}

/** The bracket round the boundary, over the entries and their ranks. */
export function bracketAt({ note, n, reads }: Moment): BracketExhibit {
  const end = note.variables.find(({ name }) => name === "end")?.whole ?? n;
  return { kind: "bracket", n, reads, row: note.picture!.rows[0]!, end };
}

export const barsAt = ({ note, n, reads }: Moment): BarsExhibit => ({
  kind: "bars",
  n,
  reads,
  bars: note.bars!,
});

export interface LongRun extends ShownEntries {
  readonly answer: Exact;
  readonly bars: readonly Bar[];
}

/** A run on the list X[i] = i. Only its last note is worked out, since it may have thousands. */
export function runOnCounting(name: AlgorithmName, n: bigint, accuracy: Accuracy): LongRun {
  let last: string | (() => BuiltInNote) = "";
  const keepingLast: BuiltInAlgorithm = (list, parameters) =>
    algorithmEntry(name).run(list, {
      ...parameters,
      note(note) {
        last = note;
      },
    });
  const game = new Game(activateList(Exact.from), settingsFor(name, n, accuracy));
  const { queries, answer } = runBuiltIn(keepingLast, game);
  return { n, reads: queries, answer: answer!, bars: barsOf(last) };
}

const barsOf = (note: string | (() => BuiltInNote)): readonly Bar[] =>
  typeof note === "string" ? [] : (note().bars ?? []);
