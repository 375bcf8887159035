// The notes of the paper's search for a region: why each rank is read, and what the reply shows.

import type { BuiltInNote, BuiltInParameters, ExactList } from "../../game/algorithm.js";
import type { Picture, PictureRow } from "../../game/picture.js";
import { Exact } from "../../support/exact/exact.js";
import { greatest, least } from "../../support/exact/integer.js";
import { digitsToTellApart, showEntry, showNumber } from "../../support/exact/show.js";
import { type Move, type RankTest, type Reals, rankTest } from "../square-up.js";
import { REGION_LINES } from "./listings.js";
import { brief, RememberedList } from "./words.js";

/** Passes a note on. The caller knows which listing is in view, so it adds the line for the move. */
export type Say = (move: Move, note: () => BuiltInNote) => void;

/** Follows one search among positions 1 to `end`. From `lo` to `hi` of those entries reach the threshold b. */
export class SearchNotes {
  lo = 0n;
  hi: bigint;
  private move: Move = "top";
  private m = 2n;
  private reals: Reals | undefined;
  /** The rank that the repaired search tried last while narrowing. */
  private mid: bigint | undefined;

  constructor(
    private readonly list: RememberedList,
    private readonly end: bigint,
    private readonly b: Exact,
    private readonly say: Say,
  ) {
    this.hi = end;
  }

  /** The search's test, with a note before each new query and a note after every reply. */
  readonly reaches: RankTest = (rank, move, reals) => {
    const { list, end } = this;
    const isNew = rank <= end && list.valueAt(end - rank + 1n) === undefined;
    [this.move, this.reals] = [move, reals?.()];
    if (move === "narrow") this.mid = rank;
    if (isNew) this.say(move, () => this.noteOf(this.reasonFor(rank), rank));

    const reached = rankTest(list, end, this.b)(rank, move);
    const before = [this.lo, this.hi];
    if (reached) this.lo = greatest(this.lo, rank);
    else this.hi = least(this.hi, rank - 1n);
    if (reached && move === "square") this.m = rank;
    if (reached && this.reals) this.reals = { m: this.reals.m, r: this.reals.m.mul(this.reals.r) };
    // The printed search tries the same rank again and again. Such a test shows nothing, and gets no note.
    const hasNarrowed = this.lo !== before[0] || this.hi !== before[1];
    if (isNew || hasNarrowed || move === "square")
      this.say(move, () =>
        this.noteOf(`${this.outcomeOf(rank, reached, isNew)}${hasNarrowed ? `, so ${this.count}` : ""}.`),
      );
    return reached;
  };

  /** The variables that the search has at this point of its listing. */
  get values(): Record<string, unknown> {
    const { move, m, lo, hi, mid, reals } = this;
    if (move === "square") return { m };
    return move !== "narrow" ? {} : reals ? { ...reals } : { lo, hi, mid };
  }

  /** Whether this is the printed search, and it has begun to narrow. */
  get hasReals(): boolean {
    return this.reals !== undefined;
  }

  /** How many entries reach b, as far as the replies show. */
  get count(): string {
    const { lo, hi } = this;
    if (hi <= 1n && lo === hi) return hi === 0n ? "no entry reaches b" : "exactly 1 entry reaches b";
    const from = lo === hi ? "exactly" : `${brief(lo)} ${hi === lo + 1n ? "or" : "to"}`;
    return `${from} ${brief(hi)} entries reach b`;
  }

  /** The bracket round the boundary, and under it a pointer to the rank that is read next. */
  picture(rank?: bigint): Picture {
    const { end, lo, hi } = this;
    const bracket: PictureRow = {
      label: "search",
      spans: [
        { from: end + 1n, to: this.list.n, look: "read" as const, label: "counted" },
        { from: 1n, to: end - hi, look: "zeros" as const, label: "< b" },
        { from: end - lo + 1n, to: end, look: "known" as const, label: "≥ b" },
        { from: end - hi + 1n, to: end - lo, look: "open" as const, label: "?" },
      ].filter(({ from, to }) => from <= to),
    };
    const marks = rank === undefined ? [] : [{ at: end - rank + 1n, label: `▲ rank ${brief(rank)}` }];
    return { caption: `So far, ${this.count}.`, rows: [bracket, { label: "", marks }] };
  }

  private noteOf(text: string, rank?: bigint): BuiltInNote {
    return { text, values: this.values, picture: this.picture(rank) };
  }

  private reasonFor(rank: bigint): string {
    const { end, lo, hi, reals } = this;
    const [entry, b] = [showEntry(end - rank + 1n, this.list.n), `b = ${brief(this.b)}`];
    const read = `read rank ${brief(rank)}, ${entry}`;
    // The sum searches a shorter list each time, so its ranks are not those of the whole list.
    const top =
      end < this.list.n ? `Ranks now count from ${showEntry(end, this.list.n)}` : "The largest has rank 1";
    switch (this.move) {
      case "top":
        return `Does any entry reach ${b}? Read the largest, ${entry}, which has rank 1.`;
      case "second":
        return `Do at least 2 entries reach ${b}? ${top}, so ${read}.`;
      case "all":
        return `Do all ${brief(end)} entries reach ${b}? Read the smallest, ${entry}.`;
      case "square":
        return `Squaring up: at least m = ${brief(this.m)} entries reach ${b}. Do m × m reach it too? To see, ${read}.`;
      case "narrow":
        return reals
          ? `Narrowing by square roots: the step m is now ${brief(reals.m)}. Do m × r entries reach b? To see, ${read}.`
          : `Narrowing by square roots: rank ${brief(lo)} reaches b, and ${brief(hi + 1n)} does not. Try their geometric mean: ${read}.`;
    }
  }

  private outcomeOf(rank: bigint, reached: boolean, isNew: boolean): string {
    if (rank > this.end) return `Rank ${brief(rank)} is past the front of the list and counts as below b`;
    const entry = this.list.quote(this.end - rank + 1n);
    const subject = isNew ? entry : `Rank ${brief(rank)} was read before: ${entry}`;
    return `${subject} ${reached ? "reaches" : "is below"} b`;
  }
}

/** The notes of `fu-region` and `fu-region-printed`, each of which is one search over the whole list. */
export class RegionNotes {
  readonly reaches: RankTest;
  private readonly search: SearchNotes;
  private readonly n: bigint;

  constructor(
    list: ExactList,
    private readonly parameters: BuiltInParameters,
  ) {
    this.n = list.n;
    this.search = new SearchNotes(
      new RememberedList(list),
      list.n,
      parameters.exact.threshold,
      (move, note) => this.say(REGION_LINES[move], note),
    );
    this.reaches = this.search.reaches;
  }

  /** The region is the last `size` entries. */
  answer(size: bigint): void {
    const { search, n } = this;
    const { lo, hi } = search;
    const { d } = this.parameters.exact;
    const early = hi === 0n ? "top" : hi === 1n ? "second" : lo === n ? "all" : null;
    this.say(REGION_LINES[early ?? "answer"], () => {
      const goesWrong = d.mul(lo).lt(size);
      const region = `the last ${size === 1n ? "entry" : `${brief(size)} entries`}`;
      const most = showNumber(d.mul(lo), digitsToTellApart([d.mul(lo), Exact.from(size)]));
      const limit = `(1 + δ) × ${brief(lo)} = ${most}`;
      const text =
        size === 0n
          ? "No entry reaches b, so the region is empty."
          : goesWrong
            ? `This returns ${region}, but only ${brief(lo)} are known to reach b, and ${brief(size)} is more than ${limit}.`
            : size === lo
              ? `The count is exact, so the region is ${region}.`
              : `Close enough: ${brief(size)} is at most ${limit}. Return ${region}.`;
      const values = early ? {} : search.hasReals ? search.values : { lo, hi };
      return { text, goesWrong, values, picture: search.picture() };
    });
  }

  private say(line: number, make: () => BuiltInNote): void {
    const { threshold, epsilon } = this.parameters.exact;
    this.parameters.note(() => {
      const note = make();
      return { ...note, line, values: { b: threshold, δ: epsilon, ...note.values } };
    });
  }
}
